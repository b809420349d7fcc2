import { hash } from '../cache/hash.ts';
import { forgeUrl } from '../links/forge.ts';
import type { Article } from '../links/link-pages.ts';
import { encodePath } from '../links/url.ts';
import type { Plan } from '../plan.ts';
import { escapeHtml } from '../site/html.ts';
import { isRecord } from '../sources/data-formats.ts';
import { SLOTS, type Entry, type Frame } from '../template/contract.ts';
import type { Project } from './scaffold.ts';

/** Describes a planned site to Astro. `days` has the date of each file's last change, and `failed` the pages not to give it. */
export function describeProject(plan: Plan, days: Map<string, string>, failed: Map<string, string>): Project {
  const written = plan.articles.filter(({ page }) => !page.fallbackFor);
  const fileOf = ({ page, native }: Article): string | undefined =>
    native === undefined || failed.has((page.fallbackFor ?? page).id)
      ? undefined
      : `src/content/docs/${hash(page.file)}.${page.parsed.native?.extension}`;
  const natives = written.flatMap((article): [string, string][] =>
    fileOf(article) ? [[fileOf(article) ?? '', article.native ?? '']] : [],
  );
  return {
    settings: plan.settings,
    files: new Map([...plan.staging.files, ...natives]),
    entries: written.map((article) => ({ ...entryOf(plan, article), file: fileOf(article) })),
    frames: new Map(plan.articles.map((article) => [article.page.id, frameOf(plan, article, days)])),
  };
}

/** Whether only Starlight's own code and ours will see a page's values, so that slots can stand in for them. */
function takesSlots({ inputs: { plugins, config } }: Plan, { native }: Article): boolean {
  return (
    native === undefined &&
    plugins.length + (config.routeMiddleware?.length ?? 0) + Object.keys(config.components ?? {}).length === 0
  );
}

/** The day to show as a page's last change, if any. */
export function dayOf({ inputs }: Plan, { page, data }: Article, days: Map<string, string>): string | undefined {
  const dated = data.lastUpdated ?? inputs.config.lastUpdated ?? true;
  return typeof dated === 'string' ? dated : dated ? days.get(page.file) : undefined;
}

function entryOf(plan: Plan, article: Article): Entry {
  const { page, data } = article;
  const description =
    page.parsed.description && takesSlots(plan, article) ? SLOTS.description : page.parsed.description;
  const { editUrl: _editUrl, lastUpdated: _lastUpdated, ...rest } = data;
  // Starlight would use the page's title here, as HTML.
  const hero = isRecord(data.hero) ? { title: escapeHtml(page.title), ...data.hero } : undefined;
  return { id: page.id, data: { ...rest, hero, title: page.title, description } };
}

function frameOf(plan: Plan, article: Article, days: Map<string, string>): Frame {
  const { page } = article;
  const day = dayOf(plan, article, days);
  return {
    ...plan.navigationOf(page),
    entryId: (page.fallbackFor ?? page).id,
    isDraft: page.hints.draft,
    headings: page.parsed.headings,
    features: page.parsed.features,
    editUrl: editUrlOf(plan, article),
    lastUpdated: day && takesSlots(plan, article) ? SLOTS.isoDate : day,
  };
}

function editUrlOf({ inputs, origin }: Plan, { page, data }: Article): string | undefined {
  if (typeof data.editUrl === 'string') return data.editUrl;
  if (data.editUrl === false || page.generated) return undefined;
  const file = inputs.repo.real(page.file);
  const baseUrl = inputs.config.editLink?.baseUrl;
  return baseUrl ? `${baseUrl.replace(/\/$/, '')}/${encodePath(file)}` : forgeUrl(origin, 'edit', file);
}
