// Gives each page the stylesheets of its components, and what it needs of those that the old site had.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { hash } from '../cache/hash.ts';
import type { Stylesheets } from '../generators/existing-site.ts';
import type { Assets } from '../pages/assets.ts';
import type { Page } from '../pages/site-map.ts';
import { tooCostly } from '../report/limits.ts';
import type { Problem } from '../report/problem.ts';
import { readPageUse, type PageUse } from '../styles/page-use.ts';
import type { SheetSources } from '../styles/site-sheets.ts';
import { Bound, TOO_COSTLY } from '../system/bound.ts';
import { ASSETS } from '../template/islands/contract.ts';
import { isMedia } from '../text/file-types.ts';
import { joinPath, parentOf } from '../text/paths.ts';
import { encodePath, splitUrl } from '../text/url.ts';
import type { SiteRequest } from './site-request.ts';

interface Shown {
  page: Page;
  html: string;
  appendix: string;
}

export interface StyledPages<T> {
  /** `styles` are URLs, for the head. */
  articles: (T & { styles: string[] })[];
  /** By their paths in the site. */
  files: Map<string, Buffer>;
  notes: string[];
  problems: Problem[];
}

export interface StyleParts {
  distDir: string;
  assets: Assets;
  /** What the project's components came to, by path in the site. */
  islandFiles: ReadonlyMap<string, Buffer>;
  /** What `custom_css` and its imports were staged as, among other files. */
  staged: ReadonlyMap<string, Buffer | string>;
}

/** As an island's element starts. */
const ISLAND_LINK = new RegExp(`<link rel="stylesheet" href="([^"]*/${ASSETS}/[^"]*)">`, 'g');

/** The text of each file of the components that `html` leads to, but for the framework's renderer. */
function componentTexts(html: string, files: StyleParts['islandFiles']): { css: string[]; js: string[] } {
  const texts = { css: [] as string[], js: [] as string[] };
  const seen = new Set<string>();
  const follow = (text: string): void => {
    for (const [name, ending] of text.matchAll(/(?<=\/)[\w.@~-]+\.(css|js)\b/g)) {
      const found = seen.has(name) ? undefined : files.get(`${ASSETS}/${name}`)?.toString();
      seen.add(name);
      if (found === undefined) continue;
      texts[ending as 'css' | 'js'].push(found);
      follow(found);
    }
  };
  if (html.includes(`/${ASSETS}/`)) follow(html.replace(/ renderer-url="[^"]*"/g, ''));
  return texts;
}

function useOf({ page, html, appendix }: Shown, files: StyleParts['islandFiles']): PageUse | undefined {
  const { css, js } = componentTexts(html + appendix, files);
  return readPageUse(html + appendix + (page.parsed.native?.source ?? ''), css, js);
}

function sourcesOf({ inputs, address }: SiteRequest, sheets: Stylesheets, parts: StyleParts): SheetSources {
  const { repo, sources } = inputs;
  const isOffered = (file: string): boolean => repo.isFile(file) && !sources.isExcluded(file);
  const custom = [...parts.staged].filter(([name]) => name.endsWith('.css')).map(([, text]) => String(text));
  const library = sheets.library ? readFileSync(path.join(parts.distDir, sheets.library), 'utf8') : '';
  return {
    theme: library + (sheets.theme ?? ''),
    files: sheets.files.filter((file) => /\.css$/i.test(file) && isOffered(file)),
    aliases: sheets.aliases ?? {},
    ceded: new Set(custom.flatMap((css) => css.match(/--[\w-]+(?=\s*:)/g) ?? [])),
    read: (file) => repo.text(file) ?? '',
    find: (url, from) =>
      (url.startsWith('/') ? [...sources.staticFolders, sources.docs] : [parentOf(from)])
        .flatMap((root) => repo.find(joinPath(root, splitUrl(url).path)) ?? [])
        .find((file) => (isMedia(file) || /\.(css|woff2?|[ot]tf|eot|cur)$/i.test(file)) && isOffered(file)),
    publish: (file) => `${address.base}/${encodePath(parts.assets.publish(file))}`,
  };
}

/** Astro never sees these, so no edit to a page has it compile again. */
export async function stylePages<T extends Shown>(
  request: SiteRequest,
  shown: T[],
  parts: StyleParts,
): Promise<StyledPages<T>> {
  const { existing } = request.inputs.sources;
  const { stylesheets } = existing.identity;
  const styled: StyledPages<T> = { articles: [], files: new Map(), notes: [], problems: [] };
  const hasRules = Boolean(stylesheets?.files[0] ?? stylesheets?.library ?? stylesheets?.theme);
  const uses = hasRules ? shown.map((item) => useOf(item, parts.islandFiles)) : [];
  let texts: string[] = [];
  if (stylesheets && uses.some(Boolean)) {
    const { SiteSheets } = await import('../styles/site-sheets.ts');
    const selected = new Bound(() => shown.length).run(() => {
      const sheets = new SiteSheets(sourcesOf(request, stylesheets, parts));
      return { notes: sheets.notes, texts: uses.map((use) => (use ? sheets.forPage(use) : '')) };
    });
    const at = { file: stylesheets.files[0] ?? existing.configFile ?? '', line: 1 };
    if (selected === TOO_COSTLY)
      styled.problems.push(tooCostly(at, "Reading the site's stylesheets", 'they are left out'));
    else ({ texts, notes: styled.notes } = selected);
  }
  styled.articles = shown.map((item, index) => {
    const styles = new Set<string>();
    const css = texts[index];
    if (css) {
      const name = `_styles/${hash(css).slice(0, 12)}.css`;
      if (!styled.files.has(name)) styled.files.set(name, Buffer.from(css));
      styles.add(`${request.address.base}/${name}`);
    }
    const hoist = (html: string): string => html.replace(ISLAND_LINK, (_, url: string) => styles.add(url) && '');
    return { ...item, html: hoist(item.html), appendix: hoist(item.appendix), styles: [...styles] };
  });
  return styled;
}
