import { hash } from '../../cache/hash.ts';
import { TITLE_ANCHOR } from '../../markdown/parsed-page.ts';
import type { Page } from '../../pages/site-map.ts';
import type { Plan } from '../../plan/plan-site.ts';
import type { Location, Problem } from '../../report/problem.ts';
import { decode } from '../../repository/decode.ts';
import type { Repository } from '../../repository/repository.ts';
import { servedFile } from '../../text/page-ids.ts';
import { splitUrl } from '../../text/url.ts';

export interface OutlinePage extends Pick<Page, 'file' | 'title' | 'url'> {
  /** Not one that we made, or that stands in for a translation. */
  isWritten: boolean;
  anchors: string[];
  /** Those of the anchors that a reader would miss. */
  sections: string[];
}

/** A problem, with the text of its line, which tells it from its like when lines move. */
export type QuotedProblem = Problem & { quote: string };

/** The parts of one file in which only the network or rendering can find a problem. */
export interface Unchecked {
  /** Its links to other sites, and the `#fragment` of each other link, since a component may make the anchor. */
  links: Set<string>;
  /** The digests of its figures, and of its MDX, Markdoc and components with all that they import. */
  rendered: Set<string>;
  /** Those at which it uses a component. */
  lines: Set<number>;
}

/** What a reader can link to in a site, and what is wrong with it. It outlives the files that it was made from. */
export interface Outline {
  pages: OutlinePage[];
  /** By the file of the site: the page that it shows or leads to, if it is one of these. */
  served: Map<string, OutlinePage | undefined>;
  problems: QuotedProblem[];
  unchecked: Map<string, Unchecked>;
}

export const NO_DOCS: Outline = { pages: [], served: new Map(), problems: [], unchecked: new Map() };

const FOOTNOTE_ANCHOR = /^(user-content-)?(fn(ref)?[-:]|footnote-label$)/;

export function outlineOf({ map, assets, inputs }: Plan, problems: Problem[]): Outline {
  const pages = new Map(map.pages.map((page) => [page, outlinePage(page)]));
  const lineAt = lineReader(inputs.repo);
  // What lies outside the docs is served at a path of our own making.
  const files = [...assets.keys()].filter((file) => !file.startsWith('_assets/'));
  return {
    pages: [...pages.values()],
    served: new Map([
      ...[...files, ...map.forwards.keys()].map((file) => [file, undefined] as const),
      ...[...map.redirects].map(([file, page]) => [file, pages.get(page)] as const),
      ...[...pages.values()].map((page) => [servedFile(page.url), page] as const),
    ]),
    problems: problems.map((problem) => ({ ...problem, quote: lineAt(problem) })),
    unchecked: uncheckedParts(inputs.repo, map.pages, lineAt),
  };
}

function uncheckedParts(
  repo: Repository,
  pages: readonly Page[],
  lineAt: (at: Location) => string,
): Outline['unchecked'] {
  const parts: Outline['unchecked'] = new Map();
  const of = (file: string): Unchecked => {
    const found = parts.get(file) ?? { links: new Set(), rendered: new Set(), lines: new Set() };
    parts.set(file, found);
    return found;
  };
  for (const { file, parsed } of pages) {
    const { externalLinks, references, figures, native, islands } = parsed;
    for (const link of externalLinks) of(link.file).links.add(link.url);
    for (const { file: from, url } of references)
      if (url.includes('#')) of(from).links.add(`#${splitUrl(url).fragment}`);
    const code = islands && hash(islands.modules, ...islands.files.map((name) => repo.bytes(name)));
    for (const place of islands?.places ?? []) {
      of(place.file).rendered.add(hash(code, lineAt(place)));
      of(place.file).lines.add(place.line);
    }
    for (const figure of figures) of(figure.file).rendered.add(figure.key);
    const imported = native?.imports.map((name) => hash(repo.bytes(name)));
    if (native) of(file).rendered.add(hash(native.source, imported));
  }
  return parts;
}

function outlinePage({ file, title, url, generated, fallbackFor, parsed }: Page): OutlinePage {
  // Without its title's anchor, a link still opens the page at the top.
  const atTop = [...parsed.html.matchAll(TITLE_ANCHOR)].map(([, id]) => id);
  const sections = parsed.anchors.filter((anchor) => !atTop.includes(anchor) && !FOOTNOTE_ANCHOR.test(anchor));
  return { file, title, url, isWritten: !generated && !fallbackFor, anchors: parsed.anchors, sections };
}

function lineReader(repo: Repository): (at: Location) => string {
  const lines = new Map<string, string[]>();
  return ({ file, line }) => {
    if (!lines.has(file)) lines.set(file, decode(repo.bytes(file) ?? Buffer.alloc(0)).text.split('\n'));
    return lines.get(file)?.[line - 1]?.trim() ?? '';
  };
}
