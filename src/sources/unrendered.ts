import { count } from '../report/log.ts';
import type { Problem } from '../report/problem.ts';
import { withoutPageExtension } from '../text/file-types.ts';
import { tally } from '../text/tally.ts';

/** The formats that github.com renders and we do not, by their extensions. */
const FORMATS = new Map([
  ['rst', 'reStructuredText'],
  ['adoc', 'AsciiDoc'],
  ['asciidoc', 'AsciiDoc'],
  ['org', 'Org'],
  ['textile', 'Textile'],
  ['rdoc', 'RDoc'],
  ['pod', 'Pod'],
  ['creole', 'Creole'],
  ['mediawiki', 'MediaWiki'],
]);

export const UNRENDERED_EXTENSIONS = [...FORMATS.keys()];

function formatOf(file: string): string | undefined {
  return FORMATS.get(/\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? '');
}

export function isUnrendered(file: string): boolean {
  return formatOf(file) !== undefined;
}

/** One problem for each format. A file with a page of the same name beside it is that page's source, and no loss. */
export function unrenderedProblems(files: string[], pages: string[]): Problem[] {
  const stems = new Set(pages.map(withoutPageExtension));
  const lost = [...new Set(files)].filter((file) => !stems.has(file.replace(/\.\w+$/, '')));
  return tally(lost.flatMap((file) => formatOf(file) ?? [])).map(([format, amount]): Problem => {
    const file = lost.find((item) => formatOf(item) === format) ?? '';
    const [verb, them] = amount > 1 ? ['are', 'them'] : ['is', 'it'];
    const message = `${count(amount, 'page')} in ${format} ${verb} not rendered, and links to ${them} lead to GitHub. Convert ${them} to Markdown, or name ${them} in "exclude".`;
    return { code: 'unrendered-format', file, line: 1, message, cause: format };
  });
}
