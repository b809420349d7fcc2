import type { Element, Root, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { hash } from '../../cache/hash.ts';
import { NATIVE_CODE } from '../../template/native/contract.ts';
import type { MdxParts } from './conversion.ts';
import { definitionsFor, usesMissing, type Definition } from './scope.ts';

/** As `imports.ts` writes one. */
const NAMED_IMPORT = /^import (?:\* as (\S+)|\{ (\S+) as (\S+) \}) from (".*");$/;

/** The imports and declarations that Astro's part of a page needs. One that nothing uses cannot then fail it. */
export function nativeDefinitions({ scope, natives }: MdxParts): Definition[] {
  const isAstros = ({ names = [], engine }: Definition): boolean =>
    !usesMissing(names, scope) &&
    ![{ engine }, ...definitionsFor(names, scope)].some((item) => item.engine === 'react');
  const effects = scope.effects.filter(isAstros);
  const needed = definitionsFor(
    [...natives, ...effects].flatMap(({ names = [] }) => names),
    scope,
  );
  return [...new Set(scope.definitions.values())].filter((item) => needed.includes(item)).concat(effects);
}

/** An import as a declaration that does not fail the page if its module does. */
function guardedImport({ code, isBuiltIn }: Definition): string {
  const [, whole, name, local = whole, from] = NAMED_IMPORT.exec(code) ?? [];
  // Of Starlight's components, only those that are named are then bundled. A page that exports `Content` is that.
  if (from === undefined || isBuiltIn || local === 'Content') return code;
  return `export const ${local} = await $guard.load($off, ${from}, () => import(${from})${name ? `, "${name}"` : ''});`;
}

/**
 * The MDX that Astro is given. Only its own components are JSX, each in a guard. All else is HTML that we have rendered,
 * so an MDX page has the same links, code, maths and anchors as any other.
 */
export function serializeMdx(tree: Root, parts: MdxParts, frontMatter: Record<string, unknown>): string {
  const holdsJsx = (node: RootContent): boolean =>
    node.type === 'element' && ('dataJsx' in node.properties || node.children.some(holdsJsx));
  const isStandIn = (node: RootContent): boolean => node.type === 'element' && 'dataStandIn' in node.properties;
  /** A list of JavaScript. `around` is the index of the component that the nodes are in. */
  const content = (nodes: RootContent[], around?: number): string => {
    const items: string[] = [];
    let run: RootContent[] = [];
    const flush = (): void => {
      const html = toHtml(run, { allowDangerousHtml: true });
      if (html !== '') items.push(html.trim() === '' ? '" "' : `<RenderedHtml set:html={${JSON.stringify(html)}} />`);
      run = [];
    };
    for (const node of nodes) {
      if (node.type === 'element' && holdsJsx(node)) {
        flush();
        items.push(element(node, around));
      } else run.push(node);
    }
    flush();
    return `[${items.join(', ')}]`;
  };
  const element = (node: Element, around?: number): string => {
    const index = Number(node.properties.dataJsx);
    const native = parts.natives[index];
    const children = node.children.filter((child) => !isStandIn(child));
    if (!native) {
      const open = toHtml({ ...node, children: [] }).replace(/<\/[^<]*$/, '');
      return `${open}{${content(children, around)}}</${node.tagName}>`;
    }
    const { open, close, names, at } = native;
    const name = close ? close.replace('/', '') : open.replace(/\s+/g, ' ').replace(/^(.{61}).+\}$/, '$1}');
    const component = (close && parts.scope.definitions.get(names[0] ?? '')?.code) || open;
    const use = JSON.stringify({ name, file: at.file, line: at.line, component: hash(name, component), index, around });
    if (!close) return `$use(${use}, () => (${open.slice(1, -1)}\n))`;
    const isEmpty = children.every((child) => child.type === 'text' && child.value.trim() === '');
    const inside = `() => ${content(isEmpty ? [] : children, index)}`;
    const standIn = content(node.children.filter(isStandIn));
    return `$use(${use}, ($inside) => ${open}${isEmpty ? '' : '{$inside}'}${close}, ${inside}, ${standIn})`;
  };
  const definitions = nativeDefinitions(parts);
  return [
    `---\n${JSON.stringify(frontMatter)}\n---`,
    `import { Fragment as RenderedHtml } from 'astro/jsx-runtime';`,
    `import * as $guard from '/native/guard.ts';`,
    `import { off as $off } from '/${NATIVE_CODE}';`,
    // As imports would be, they are loaded before any declaration.
    ...definitions.filter(({ names }) => !names).map(guardedImport),
    ...definitions.filter(({ names }) => names).map(({ code }) => code),
    `{$guard.page($off, ($use) => ${content(tree.children)})}\n`,
  ].join('\n\n');
}
