// A section's page is also what its template makes of the pages below it.
import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { groupBy } from '../../text/group-by.ts';
import { asList, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { isPost, paramOf, type Listed } from './listed-pages.ts';
import type { Settings } from './settings.ts';

const PARTIAL = /\bpartial(?:Cached)?\s+"([\w./-]+?)(?:\.html)?"/g;
const LISTS_PAGES = /\.(Pages|RegularPages|Sections|Paginator)\b/;
const QUOTES = /\{\{-?\s*\.(Summary|Content|Plain)\b/;
const SWITCH = /\{\{-?\s*if\s+\.Params\.(\w+)\s*-?\}\}/g;

/** The templates that Hugo tries for a section of a type. Those that a site has hide its theme's. */
function layoutsFor(type: string): string[] {
  return [type, '_default', ''].flatMap((folder) => ['section', 'list'].map((name) => joinPath(folder, name)));
}

/** A problem for each section whose template quotes its pages. We quote only posts. */
export function lostSummaries(repo: Repository, { folder, values }: Settings, pages: Listed[]): Problem[] {
  const themes = joinPath(folder, asText(values.themesdir) ?? 'themes');
  const roots = [
    joinPath(folder, asText(values.layoutdir) ?? 'layouts'),
    ...asList(values.theme).map((name) => joinPath(themes, name, 'layouts')),
  ];
  const find = (names: string[]): string[] =>
    names
      .flatMap((name) => roots.map((root) => joinPath(root, `${name}.html`)))
      .filter((file) => repo.isFile(file))
      .slice(0, 1);
  const quoting = (type: string): string | undefined => {
    const files = new Set(find(layoutsFor(type)));
    for (const file of files) {
      const text = repo.text(file) ?? '';
      const loop = /\{\{-?\s*range\b[^]*/.exec(text)?.[0] ?? '';
      if (LISTS_PAGES.test(text) && QUOTES.test(loop)) return file;
      for (const [, name] of text.matchAll(PARTIAL))
        for (const partial of find([`partials/${name}`, `_partials/${name}`])) files.add(partial);
    }
    return undefined;
  };
  const parents = new Set(pages.filter((page) => !isPost(values, page)).map(({ section }) => section));
  const sections = pages.filter(({ isBranch, key }) => isBranch && key !== '' && parents.has(key));
  const byType = groupBy(sections, (page) => asText(page.values.type) ?? page.key.split('/')[0] ?? '');
  const templates = new Map(
    [...byType].flatMap(([type, ofType]) => {
      const template = quoting(type);
      return ofType.map((page) => [page, template] as const);
    }),
  );
  return [...groupBy(sections, (page) => templates.get(page) ?? '')].flatMap(([template, served]) => {
    if (template === '') return [];
    // Where the template asks for a key that sections set, it is taken to turn the summaries on.
    const keys = [...(repo.text(template) ?? '').matchAll(SWITCH)].map(([, key = '']) => key.toLowerCase());
    const asking = served.filter((page) => keys.some((key) => paramOf(page, key)));
    const message = `This section lacks the summaries of its pages, since ${template} is not run. Write here what readers need of them, and remove them from that template.`;
    return (asking.length > 0 ? asking : served).map(({ page }): Problem => ({
      code: 'unsupported',
      file: page.file,
      line: 1,
      message,
      loss: 'detail',
    }));
  });
}
