import { slug } from 'github-slugger';
import type { Code, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import convert from 'npm-to-yarn';
import { readInfo } from './code.ts';
import { tab, type Tab, type Tabs } from './constructs.ts';
import type { PageContext } from '../context.ts';
import type { Notation } from '../dialects/notation.ts';
import { SKIP, walk } from '../traversal/walk.ts';

const MANAGERS = { pnpm: 'pnpm', Yarn: 'yarn', Bun: 'bun' } as const;
const NPM2YARN = /(^|\s)npm2yarn(?=\s|$)/;

/** Brings the tabs of every dialect to one shape: a `tabs` node that holds `tab` nodes and nothing else. */
export function finishTabs(tree: Root, { notations }: PageContext): void {
  walk(tree, '*', (node, index, parent) => {
    const siblings = parent.children as RootContent[];
    if (node.type === 'code' && NPM2YARN.test(`${node.lang} ${node.meta}`)) {
      siblings[index] = packageManagerTabs(node);
      return SKIP;
    }
    if (node.type === 'tab' && parent.type !== 'tabs') {
      let end = index + 1;
      while (joinsGroup(siblings[end])) end++;
      siblings.splice(index, end - index, { type: 'tabs', children: siblings.slice(index, end) });
      return index;
    }
    if (node.type === 'tabs' && (node.children.length === 0 || node.children.some(({ type }) => type !== 'tab'))) {
      siblings.splice(index, 1, ...divide(node, notations));
      return index;
    }
    return undefined;
  });
}

function joinsGroup(node: RootContent | undefined): boolean {
  return node?.type === 'tab' && !node.startsGroup;
}

/** Starts a tab at each heading or, where there are none, at each code block. What comes before the first stays outside. */
function divide({ children }: Tabs, notations: Notation[]): RootContent[] {
  const hasTabs = children.some(({ type }) => type === 'tab');
  const depth = children.find((child) => child.type === 'heading')?.depth;
  const before: RootContent[] = [];
  const tabs: Tab[] = [];
  for (const child of children) {
    if (child.type === 'tab') tabs.push(child);
    else if (!hasTabs && child.type === 'heading' && child.depth === depth)
      tabs.push({ ...tab(toString(child)), anchor: slug(toString(child)) });
    else if (!hasTabs && child.type === 'code' && depth === undefined) tabs.push(codeTab(child, notations));
    else (tabs.at(-1)?.children ?? before).push(child);
  }
  return tabs.length > 0 ? [...before, { type: 'tabs', children: tabs }] : before;
}

function codeTab(code: Code, notations: Notation[]): Tab {
  const { language, meta } = readInfo(code, notations);
  const [title, label] = /(?:^|\s)title="(.*?)"/.exec(meta) ?? [];
  return tab(label ?? (language || 'Text'), [
    { ...code, lang: language || 'txt', meta: meta.replace(title ?? '', '') },
  ]);
}

function packageManagerTabs(code: Code): Tabs {
  const plain = { ...code, lang: code.lang === 'npm2yarn' ? 'sh' : code.lang, meta: code.meta?.replace(NPM2YARN, '') };
  const translate = (manager: 'pnpm' | 'yarn' | 'bun'): string =>
    // Comments and other commands stay. So does the version of a starter, which the library would drop.
    code.value.replace(/^(?![ \t]*#).*\bnp[mx] .*/gm, (line) => {
      if (/\bnpm ci\b/.test(line)) return line.replace('npm ci', `${manager} install --frozen-lockfile`);
      if (/\bnpm create /.test(line))
        return line
          .replace('npm create', `${manager} create`)
          .replace(' -- ', ' ')
          .replace(manager === 'yarn' ? '@latest' : '', '');
      return convert(line, manager).replace(/\bbun x /, 'bunx ');
    });
  return {
    type: 'tabs',
    children: [
      tab('npm', [plain]),
      ...Object.entries(MANAGERS).map(([label, manager]) => tab(label, [{ ...plain, value: translate(manager) }])),
    ],
  };
}
