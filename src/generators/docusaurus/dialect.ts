// Docusaurus reads `.md` as MDX. Here its imports and tabs are read as lines, so that the rest stays Markdown.
import { tab } from '../../markdown/constructs/constructs.ts';
import { attributesOf, type Dialect } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { decodeLeniently } from '../../text/url.ts';

const IMPORT = /^import\s+[\w{}\s,*]+\s+from\s+(['"])(?:@theme|@docusaurus|@site)\/[^'"\n]+\1;?[ \t]*$/gm;
const TAG = /<\/TabItem>|<Tab(?:s|Item)\b(?:[^>"'{]|"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\})*>/g;

/** Gives tabs the labels of the older `values={[{ label, value }]}`. */
export function labelsIn(values: string): Map<string, string> {
  const field = (object: string, name: string): string =>
    new RegExp(`${name}['"]?\\s*:\\s*(['"\`])(.*?)\\1`).exec(object)?.[2] ?? '';
  return new Map((values.match(/\{[^{}]*\}/g) ?? []).map((object) => [field(object, 'value'), field(object, 'label')]));
}

export const docusaurusDialect: Dialect = {
  sign: /^\s*<TabItem\b|^import\b.*@(theme|docusaurus|site)\//m,
  rewrite(source) {
    const withoutImports = replaceUnless(source, IMPORT, codeTester(source), () => '');
    let labels = new Map<string, string>();
    return replaceUnless(withoutImports, TAG, codeTester(withoutImports, false), ([tag]) => {
      if (tag.startsWith('<Tabs')) labels = labelsIn(tag);
      // The next tab, or the end of the tabs, ends a tab.
      if (!tag.startsWith('<TabItem')) return tag.startsWith('</') ? '' : '<Tabs>';
      const { value = '', label = labels.get(value) || value, default: isDefault } = attributesOf(tag);
      return `<TabItem${isDefault === undefined ? '' : ' default'} ${encodeURIComponent(label)}>`;
    });
  },
  lines: [
    { pattern: /^<Tabs>$/, read: () => ({ opens: 'Tabs', node: { type: 'tabs', children: [] } }) },
    { pattern: /^<\/Tabs>$/, read: () => ({ closes: 'Tabs' }) },
    {
      pattern: /^<TabItem( default)? ([^\s>"=]*)>(.*)$/,
      read([, isDefault, label = '', rest = ''], at, context) {
        const node = {
          ...tab(decodeLeniently(label), context.parse(rest.trim(), at).children),
          isDefault: Boolean(isDefault),
        };
        return { opens: 'TabItem', succeeds: () => true, node };
      },
    },
  ],
  freeIndentation: (source) => /^ {2,}<TabItem\b/m.test(source),
};
