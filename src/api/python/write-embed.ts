import type { EmbedOptions, Piece } from '../../markdown/parsed-page.ts';
import type { Repository } from '../../repository/repository.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { dedent } from '../../text/lines.ts';
import { anchorTag, blocks, code, fence, heading } from '../../text/write-markdown.ts';
import { docstringToMarkdown, summaryOf, type Parameters } from './docstring.ts';
import type { Modules, Parameter, PythonModule } from './modules.ts';
import { docOf, groupOf, initOf, nameOf, type Node } from './select.ts';
import { signatureOf } from './signature.ts';

export interface Writing {
  repo: Repository;
  modules: Modules;
  options: EmbedOptions;
  /** The URL of the entry that a name means in a module. */
  linkTo(name: string, from: PythonModule): string | undefined;
}

const SUMMARIES = { module: 'Modules', class: 'Classes', function: 'Functions', attribute: 'Attributes' };

/** A node and its members. Each has its dotted path as its anchor, and each parameter `path(name)`. */
export function writeEmbed(node: Node, writing: Writing, level = writing.options.level, isTop = true): Piece[] {
  const { options, modules } = writing;
  const { path, symbol, home, members } = node;
  const hasHeading = options.hasMemberHeadings && (options.hasHeading || !isTop);
  const name = isTop && options.hasFullPath ? path : nameOf(node);
  const init = options.mergesInit ? initOf(node, modules) : undefined;
  const takes = init ? init.parameters.slice(1) : (symbol?.parameters ?? []);
  const parameters = describe(path, takes);
  const linkTo = (type: string): string | undefined => writing.linkTo(type, home);
  const bases = init
    ? (symbol?.bases ?? []).map((base) => (linkTo(base) ? `[${code(base)}](${linkTo(base)})` : code(base)))
    : [];
  const at = { file: home.file, line: symbol?.line ?? 1 };
  const markdown = [
    blocks(
      hasHeading ? heading(level, code(name), path) : anchorTag(path),
      symbol &&
        signatureOf(
          symbol,
          name,
          linkTo,
          takes.filter((item, index) => index > 0 || !/^(self|cls)$/.test(item.name)),
        ),
      bases.length > 0 && `Bases: ${bases.join(', ')}`,
    ),
    ...(options.hasDocstring ? [docOf(node), init?.doc ?? ''] : []).map((doc) => docstringToMarkdown(doc, parameters)),
    blocks(options.showsSummary && summarise(members), options.showsSource && sourceOf(node, writing)),
  ];
  return [
    ...markdown.filter(Boolean).map((text) => ({ markdown: text, at })),
    ...members.flatMap((member) => writeEmbed(member, writing, level + Number(hasHeading), false)),
  ];
}

function describe(path: string, parameters: Parameter[]): Parameters {
  const bare = (name: string): string => name.replace(/^\*+/, '');
  const find = (name: string): Parameter | undefined => parameters.find((item) => bare(item.name) === bare(name));
  return {
    typeOf: (name) => find(name)?.type || undefined,
    anchorOf: (name) => `${path}(${find(name)?.name ?? name})`,
  };
}

function summarise(members: Node[]): string {
  return blocks(
    ...Object.entries(SUMMARIES).map(([group, title]) => {
      const items = members
        .filter((member) => groupOf(member) === group)
        .map((member) =>
          [`- [${code(nameOf(member))}](#${member.path})`, summaryOf(docOf(member))].filter(Boolean).join(': '),
        );
      return items.length > 0 && `**${title}**\n\n${items.join('\n')}`;
    }),
  );
}

/** A class shows the source of its `__init__` if it stands for that, and else all of its own. */
function sourceOf(node: Node, { repo, options }: Writing): string | false {
  const { symbol, home } = node;
  const shown =
    options.mergesInit && symbol?.kind === 'class' ? symbol.members.find(({ name }) => name === '__init__') : symbol;
  if (!shown || groupOf(node) === 'attribute') return false;
  const lines = (repo.text(home.file) ?? '').split('\n').slice(shown.span[0] - 1, shown.span[1]);
  return blocks(
    `<details><summary>Source code in <code>${escapeHtml(home.file)}</code></summary>`,
    fence('python', dedent(lines.join('\n'))),
    '</details>',
  );
}
