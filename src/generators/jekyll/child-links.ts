import type { Root } from 'hast';
import { h } from 'hastscript';
import type { PageContext } from '../../markdown/context.ts';
import { encodePath } from '../../text/url.ts';
import { settingsOf } from './settings.ts';

/** Ends a page of Just the Docs with links to its children. */
export function appendChildLinks(tree: Root, context: PageContext): void {
  const settings = settingsOf(context);
  if (!settings?.children.length) return;
  const up = '../'.repeat(settings.page.path.split('/').length - 1);
  const items = settings.children.map(({ path, title, summary }) => {
    const href = context.refer({ ...context.locate(1), url: up + encodePath(path), embed: false, unchecked: true });
    return h('li', h('a', { href }, title), summary ? ` - ${summary}` : '');
  });
  tree.children.push(h('hr'), h('ul', items));
}
