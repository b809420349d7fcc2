import { FEED_TYPES } from '../blog/plan-feeds.ts';
import { withNoindex } from '../markdown/front-matter/robots.ts';
import { isListed, isSearched } from '../markdown/front-matter/visibility.ts';
import type { Config } from '../options/config-file.ts';
import { markdownPath, type Page } from '../pages/site-map.ts';
import type { Inputs } from '../plan/inputs.ts';
import { nativePath } from '../plan/native-code.ts';
import type { Article, Plan } from '../plan/plan-site.ts';
import { hasPicker, type SiteRequest } from '../plan/site-request.ts';
import { sourceUrl, submoduleOf } from '../repository/submodules.ts';
import { SLOTS, VERSION_SLOTS, type Entry, type Frame } from '../template/contract.ts';
import { NATIVE_CODE, type NativeCode } from '../template/native/contract.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { asText, isRecord } from '../text/loose-values.ts';
import { urlOfId } from '../text/page-ids.ts';
import { joinPath, parentOf } from '../text/paths.ts';
import { encodePath, pageHref } from '../text/url.ts';
import { pluginEntries } from './plugin-entries.ts';
import type { Project } from './project.ts';

/** What frames show that is not in the plan. */
export interface PageFacts {
  /** The date of each file's last change. */
  days: Map<string, string>;
  /** The URLs of social cards. */
  cards: Map<Page, string>;
}

/** Describes a planned site to Astro, with the frames of `framed`. `plain` has the pages whose code it is not given. */
export function describeProject(
  plan: Plan,
  framed: readonly Article[],
  facts: PageFacts,
  plain: Set<string>,
  code: NativeCode,
): Project {
  const written = plan.articles.filter(({ page }) => !page.fallbackFor);
  const fileOf = ({ page, native }: Article): string | undefined =>
    native === undefined || plain.has(page.id) ? undefined : nativePath(page);
  const natives = written.flatMap((article): [string, string][] =>
    fileOf(article) ? [[fileOf(article) ?? '', article.native ?? '']] : [],
  );
  const { complete, images } = pluginEntries(plan);
  const entries = written.map((article) => complete({ ...entryOf(plan, article), file: fileOf(article) }, article));
  const hasPlugins = Boolean(plan.inputs.config.plugins?.length);
  const { base } = plan.address;
  const moved = plan.map.pages.filter(({ id, url }) => hasPlugins && url !== urlOfId(id));
  return {
    settings: plan.settings,
    files: new Map([
      ...plan.staged,
      ...images,
      ...natives,
      ...(natives.length > 0 ? [[NATIVE_CODE, JSON.stringify(code)] as const] : []),
    ]),
    root: plan.inputs.repo.root,
    entries: new Map(entries.map((entry) => [entry.id, entry])),
    hasPlugins,
    sidebar: hasPlugins ? (plan.navigations.get(plan.map.locales[0])?.of().sidebar ?? []) : [],
    moved: moved.map((page) => [pageHref(base, { url: urlOfId(page.id) }), pageHref(base, page)]),
    frames: new Map(framed.map((article) => [article.page.id, frameOf(plan, article, facts)])),
  };
}

/** Whether only Starlight's own code and ours will see a page's values, so that slots can stand in for them. */
function takesSlots({ plugins, config }: Inputs, { native }: Article): boolean {
  return (
    native === undefined &&
    plugins.length + (config.routeMiddleware?.length ?? 0) + Object.keys(config.components ?? {}).length === 0
  );
}

/** The day to show as a page's last change, if any. */
export function dayOf(config: Config, { page, data }: Article, days: Map<string, string>): string | undefined {
  const dated = data.lastUpdated ?? config.lastUpdated ?? true;
  if (typeof dated === 'string') return dated;
  return dated ? days.get(page.file) : undefined;
}

function entryOf(plan: Plan, article: Article): Entry {
  const { page, data } = article;
  const written = asText(page.parsed.frontMatter.description);
  const description = written && takesSlots(plan.inputs, article) ? SLOTS.description : written;
  const { editUrl: _editUrl, lastUpdated: _lastUpdated, ...rest } = data;
  // Starlight would use the page's title here, as HTML.
  const hero = isRecord(data.hero) ? { title: escapeHtml(page.title), ...data.hero } : undefined;
  const banner = versionBanner(plan, page) ?? data.banner;
  const head = isListed(page.hints) ? data.head : withNoindex(data.head);
  const pagefind = isSearched(page.hints) ? undefined : false;
  return { id: page.id, data: { ...rest, head, pagefind, hero, banner, title: page.title, description } };
}

/** A page of any version but the default one says so, and leads there. */
function versionBanner(plan: Plan, page: Page): { content: string } | undefined {
  const label = plan.past?.label ?? (page.version?.isDefault === false ? page.version.label : undefined);
  if (label === undefined) return undefined;
  const latest = plan.past
    ? VERSION_SLOTS.latest
    : plan.navigationOf(page).versions?.find(({ isDefault }) => isDefault)?.href;
  const { pastVersion, seeLatest } = page.locale.labels;
  const sentence = pastVersion.replace('{version}', () => label);
  return { content: `${escapeHtml(sentence)} <a href="${escapeHtml(latest ?? '')}">${escapeHtml(seeLatest)}</a>` };
}

function frameOf(plan: Plan, article: Article, { days, cards }: PageFacts): Frame {
  const { page } = article;
  const markdown = markdownPath(page);
  const day = dayOf(plan.inputs.config, article, days);
  return {
    ...plan.navigationOf(page),
    url: pageHref(plan.address.base, page),
    entryId: (page.fallbackFor ?? page).id,
    isDraft: page.hints.draft,
    isGenerated: page.generated,
    isCode: page.parsed.isCode,
    headings: page.parsed.headings,
    features: article.appendix.includes('class="da-graph') ? [...page.parsed.features, 'graph'] : page.parsed.features,
    hasVersions: hasPicker(plan),
    isPast: plan.past !== undefined,
    description:
      page.parsed.description && !asText(page.parsed.frontMatter.description) ? SLOTS.description : undefined,
    markdownUrl: markdown && `${plan.address.base}/${encodePath(markdown)}`,
    feeds: feedsFor(plan, page),
    notices: plan.notices.get(page.locale),
    image: plan.previewImage,
    card: cards.get(page),
    editUrl: editUrlOf(plan, article),
    lastUpdated: day && takesSlots(plan.inputs, article) ? SLOTS.isoDate : day,
  };
}

/** A site may have a feed for each tag, so of each format a page announces the first two, and those beside it. */
function feedsFor({ feeds, address }: Plan, page: Page): Frame['feeds'] {
  const isMain = (feed: Plan['feeds'][number]): boolean =>
    feeds.filter(({ format }) => format === feed.format).indexOf(feed) < 2;
  return feeds
    .filter((feed) => parentOf(feed.url) === joinPath(page.url) || isMain(feed))
    .map(({ format, title, url }) => ({ type: FEED_TYPES[format], title, href: pageHref(address.base, { url }) }));
}

function editUrlOf({ inputs, origin, past }: SiteRequest, { page, data }: Article): string | undefined {
  if (typeof data.editUrl === 'string') return data.editUrl;
  if (data.editUrl === false || page.generated || page.parsed.generated?.isAlone || past) return undefined;
  const file = inputs.repo.real(page.file);
  const { submodules } = inputs.sources;
  const baseUrl = submoduleOf(submodules, file) ? undefined : inputs.config.editLink?.baseUrl;
  return baseUrl ? `${baseUrl.replace(/\/$/, '')}/${encodePath(file)}` : sourceUrl(origin, submodules, 'edit', file);
}
