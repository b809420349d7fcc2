// Which files Sphinx publishes.
import { leastVisible, type Visibility } from '../../markdown/front-matter/visibility.ts';
import type { Problem } from '../../report/problem.ts';
import { isPage } from '../../text/file-types.ts';
import { asList, asRecord } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, within } from '../../text/paths.ts';
import { linear } from '../shared/patterns.ts';
import type { Conf } from './conf.ts';
import { possibleTexts } from './possible-texts.ts';
import { docName } from './toctree.ts';

const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**'];
const WILDCARDS = new Map(Object.entries({ '*': '[^/]*', '?': '[^/]' }));

/** In Sphinx's globs `**` crosses slashes wherever it stands, and braces mean nothing. */
function matcher(globs: string[]): (path: string) => boolean {
  const patterns = globs.flatMap((glob) => {
    const source = glob.replace(/\*+|\?|\[!?\]?[^\]]*\]|[$()+.[\\\]^{|}]/g, (part) => {
      if (part.startsWith('**')) return '.*';
      if (part.length === 1) return WILDCARDS.get(part) ?? `\\${part}`;
      const set = part.slice(1, -1).replace(/[[\\\]^]/g, '\\$&');
      return `[${set.replace(/^!/, '^/')}]`;
    });
    return linear(`^${source}$`) ?? [];
  });
  return (path) => patterns.some((pattern) => pattern.test(path));
}

function suffixesOf({ values, statements }: Conf): string[] {
  const suffixes = values.get('source_suffix');
  const readsNotebooks = statements.some(({ tokens }) => tokens.some((token) => /^.(myst_nb|nbsphinx).$/.test(token)));
  return [
    '.rst',
    '.md',
    ...(readsNotebooks ? ['.ipynb'] : []),
    ...asList(suffixes),
    ...Object.keys(asRecord(suffixes)),
  ];
}

/**
 * Sphinx publishes the documents in `source`, and the files of its static folders. Any other file is published only
 * when a page uses it. The root document, without which nothing builds, cannot be among what is in doubt.
 */
export function publishedBySphinx(
  conf: Conf,
  { source, root, configFile }: Record<'source' | 'root' | 'configFile', string>,
  problems: Problem[],
): (file: string) => boolean {
  const possible = possibleTexts(conf.statements);
  const textsOf = (name: string): string[] => possible.get(name)?.texts ?? [];
  const report = (name: string, line: number | undefined, what: string): void => {
    const message = `Python decides some or all of "${name}", so ${what} is withheld. Configuration is read and never run: write this as plain data.`;
    if (line) problems.push({ code: 'withheld', file: configFile, line, message });
  };
  const excluded = textsOf('exclude_patterns');
  const covered = excluded.includes('**') ? 'every page but the root document' : 'all that it may cover';
  report('exclude_patterns', possible.get('exclude_patterns')?.doubtAt, covered);
  const included = possible.get('include_patterns') ?? { texts: ['**'], doubtAt: undefined };
  report('include_patterns', included.doubtAt, 'every page but the root document');

  const plain = (name: string): string[] =>
    textsOf(name)
      .filter((text) => !text.includes('**'))
      .map((text) => joinPath(text));
  const copied = [...plain('html_static_path'), ...plain('html_extra_path')];
  const isExcluded = matcher([...excluded, ...ALWAYS_EXCLUDED, ...plain('templates_path'), ...copied]);
  const isIncluded = matcher(included.doubtAt ? [] : included.texts);
  const isNotCopied = matcher([...excluded, ...excluded.map((glob) => glob.replace(/^\*\*\//, ''))]);
  const suffixes = suffixesOf(conf);
  const isCopied = (path: string): boolean =>
    copied.some((folder) => {
      const inside = within(folder, path);
      if (inside === undefined || joinPath(source, path) === configFile) return false;
      // A name that ends in `_t` or `.jinja` is a template's.
      return !/(_t|\.jinja)$/.test(inside) && ![...foldersAbove(inside), inside].some(isNotCopied);
    });
  return (file) => {
    const isFolder = file.endsWith('/');
    const bare = file.replace(/\/$/, '');
    if (isFolder ? within(bare, root) !== undefined : file !== root && docName(file) === root) return true;
    const path = within(source, bare);
    if (path === undefined) return false;
    if (isFolder && copied.some((folder) => within(path, folder) !== undefined)) return true;
    if (!isPage(file) && isCopied(path)) return true;
    if ([...foldersAbove(path), path].some(isExcluded)) return false;
    return isFolder || (suffixes.some((suffix) => path.endsWith(suffix)) && isIncluded(path));
  };
}

/** `nosearch` counts whatever its value. A page's `html_meta` overrides the site's. */
export function visibilityIn(front: Record<string, unknown>, siteMeta: unknown): Visibility {
  const { robots } = {
    ...asRecord(siteMeta),
    ...asRecord(front.html_meta),
    ...asRecord(asRecord(front.myst).html_meta),
  };
  return leastVisible(
    'nosearch' in front || 'no-search' in front ? 'unsearched' : undefined,
    /\b(noindex|none)\b/i.test(asList(robots).join()) ? 'unlisted' : undefined,
  );
}
