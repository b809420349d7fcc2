import type { ReferencePage } from '../../markdown/parsed-page.ts';
import { sourceLink } from '../../markdown/generated/source-links.ts';
import type { Repository } from '../../repository/repository.ts';
import { encodePath } from '../../text/url.ts';
import { anchorTag, blocks, code, heading, link, text } from '../../text/write-markdown.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { mergeDocs, type ApiDocs } from '../api-docs.ts';
import { docstringToMarkdown, summaryOf } from './docstring.ts';
import { flatten, layOut, type Entry, type ModuleLayout } from './layout.ts';
import { keyOf, lookUp, roleOf, type Export } from './modules.ts';
import { readModules } from './read-modules.ts';
import { signatureOf } from './signature.ts';

/** The entry that a name means in the module of another. */
type Find = (name: string, from: Export) => Entry | undefined;

/** Documents a package or module, one page to a module, below `folder`. */
export async function documentPython(
  tools: BuildTools,
  repo: Repository,
  target: string,
  folder: string,
): Promise<ApiDocs> {
  const { modules, problems } = await readModules(tools, repo, target);
  const layouts = layOut(modules, folder);
  const entries = new Map(layouts.flatMap((layout) => layout.entries).map((entry) => [keyOf(entry), entry]));
  const find: Find = (name, from) => {
    const found = lookUp(name, from.home, modules);
    return found && entries.get(keyOf(found));
  };
  return mergeDocs([
    { pages: [], coverage: [], problems },
    ...layouts.map((layout) => documentModule(layout, layouts, find)),
  ]);
}

function documentModule({ module, file, entries, elsewhere }: ModuleLayout, all: ModuleLayout[], find: Find): ApiDocs {
  const list = (title: string, items: string[]): string | false =>
    items.length > 0 && `## ${title}\n\n${items.map((item) => `- ${item}`).join('\n')}`;
  const children = all.filter((other) => other.module.name.split('.').slice(0, -1).join('.') === module.name);
  const markdown = blocks(
    `# ${text(module.name)}`,
    docstringToMarkdown(module.doc),
    sourceLink({ file: module.file, line: 1 }),
    list(
      'Modules',
      children.map((child) => link(code(child.module.name), child.file)),
    ),
    list(
      'From other modules',
      elsewhere.flatMap((item) => {
        const entry = find(item.symbol.name, item);
        return entry ? link(code(item.symbol.name), entry.file, entry.anchor) : [];
      }),
    ),
    ...entries.map((entry) => (entry.file === file ? documentEntry(entry, 2, find) : pointTo(entry))),
  );
  const ownPages = entries
    .filter((entry) => entry.file !== file)
    .map((entry): ReferencePage => ({
      file: entry.file,
      markdown: documentEntry(entry, 1, find),
      source: entry.home.file,
    }));
  const counted = entries.flatMap((entry) => [
    Boolean(entry.symbol.doc),
    ...flatten(entry.members).flatMap((member) =>
      member.symbol.name.startsWith('_') ? [] : isDescribed(member, entry),
    ),
  ]);
  return {
    pages: [{ file, markdown, source: module.file }, ...ownPages],
    coverage:
      counted.length > 0
        ? [{ module: module.name, documented: counted.filter(Boolean).length, total: counted.length }]
        : [],
    inventory: [
      { name: module.name, role: 'module', file, anchor: '' },
      ...flatten(entries).map((entry) => ({
        name: `${module.name}.${entry.dotted}`,
        role: roleOf(entry.symbol),
        file: entry.file,
        anchor: entry.anchor,
      })),
    ],
    problems: [],
  };
}

/** An attribute may be described in a list in its class's docstring. */
function isDescribed({ symbol }: Entry, owner: Entry): boolean {
  const isListed = (): boolean => new RegExp(`^\\s*(:i?var )?${symbol.name}\\b.*:`, 'm').test(owner.symbol.doc);
  return symbol.doc !== '' || (symbol.kind === 'variable' && isListed());
}

/** What stays on a module's page of an entry that has its own, so that links to its anchors still lead to it. */
function pointTo(entry: Entry): string {
  const members = flatten(entry.members).map(
    ({ symbol, file, anchor }) => anchorTag(anchor) + link(code(symbol.name), file, anchor),
  );
  return blocks(
    heading(2, link(code(entry.symbol.name), entry.file), entry.anchor),
    summaryOf(entry.symbol.doc),
    members.join(', '),
  );
}

function documentEntry(entry: Entry, level: number, find: Find): string {
  const { symbol, home, anchor, members } = entry;
  const linkTo = (name: string): string | undefined => {
    const found = find(name, entry);
    return found && `/${encodePath(found.file)}#${found.anchor}`;
  };
  return blocks(
    heading(level, code(symbol.name), anchor),
    signatureOf(symbol, symbol.name, linkTo),
    sourceLink({ file: home.file, line: symbol.line }),
    docstringToMarkdown(symbol.doc),
    ...members.map((member) => documentEntry(member, level + 1, find)),
  );
}
