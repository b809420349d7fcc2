import type { ListItem, PhrasingContent, RootContent } from 'mdast';
import picomatch from 'picomatch';
import { paragraph } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import { within } from '../../text/paths.ts';
import { NAME } from './name.ts';
import { note, type PageSettings } from './page-settings.ts';
import { BUILT_IN, docName, nameFrom, type Toctree } from './toctree.ts';

/** Notes a toctree for the sidebar and, unless it is hidden, gives the list of its own entries. */
export function listToctree(toctree: Toctree, context: PageContext): RootContent[] {
  note(context, 'toctrees', toctree);
  if (toctree.isHidden) return [];
  const { file } = context.request;
  const { source: docs = context.request.docs, documents = [] } = context.settingsOf<PageSettings>(NAME) ?? {};
  const seen = new Set([docName(file)]);
  const links = toctree.entries.flatMap(({ title, target, at }): PhrasingContent[] => {
    const children: PhrasingContent[] = [{ type: 'text', value: title ?? target }];
    if (/^(\w+:\/\/|mailto:)/.test(target)) return [{ type: 'link', url: target, children }];
    if (target === 'self' || BUILT_IN.test(target)) return [];
    const named = nameFrom(docs, file, target);
    const matches = /[*?[]/.test(target) && picomatch(named);
    return (matches ? documents.filter((name) => matches(name) && !seen.has(name)) : [named]).map((name) => {
      seen.add(name);
      const url = `/${within(docs, name) ?? name}`;
      if (title)
        return { type: 'link', url, children, position: { start: { ...at, column: 1 }, end: { ...at, column: 1 } } };
      // The sidebar reports an entry that names no page.
      const label = url.slice(1);
      return {
        type: 'wikiLink',
        label,
        slot: context.refer({ ...at, url, embed: false, unchecked: true, titled: label }),
      };
    });
  });
  if (links.length === 0) return [];
  const items = links.map((link): ListItem => ({ type: 'listItem', spread: false, children: [paragraph(link)] }));
  const { caption, isReversed } = toctree;
  return [
    ...(caption ? [paragraph({ type: 'strong', children: [{ type: 'text', value: caption }] })] : []),
    { type: 'list', spread: false, children: isReversed ? items.toReversed() : items },
  ];
}
