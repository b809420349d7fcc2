import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { Page } from '../pages/site-map.ts';
import { humanize } from '../text/humanize.ts';
import { splitPrefix } from '../text/number-prefix.ts';
import { joinPath, nameOf } from '../text/paths.ts';
import { addGeneratedPage, type NavContext } from './context.ts';
import { pageLink, urlLink, type NavLink } from './model.ts';

/** The entry that a `<name>.link` file makes. `replaced` is the page of the same name, if there is one. */
export function linkEntry(context: NavContext, path: string, replaced: Page | undefined): NavLink | undefined {
  const { repo, sources, map } = context;
  const file = joinPath(sources.docs, path);
  const url = /^\s*(?:URL=)?((?:https?:\/\/|mailto:)\S+)\s*$/im.exec(repo.text(file) ?? '')?.[1];
  if (!url || !URL.canParse(url)) {
    map.problems.push({
      code: 'metadata',
      file,
      line: 1,
      message: 'This file must hold one URL, such as https://example.com. It is left out.',
    });
    return undefined;
  }
  const stem = path.replace(/\.link$/, '');
  const hints = sources.hints.forFile(file);
  const label = hints.label ?? (replaced ? pageLink(replaced).label : humanize(splitPrefix(nameOf(stem)).name));
  if (hints.open !== 'embed')
    return urlLink(label, url, hints.open === 'new' ? { target: '_blank', rel: 'noopener noreferrer' } : {});

  const frame = h('iframe.da-embed', {
    src: url,
    title: label,
    sandbox: ['allow-scripts', 'allow-same-origin', 'allow-forms', 'allow-popups'],
  });
  const html = toHtml([h('p', h('a', { href: url }, url)), frame]);
  return pageLink(addGeneratedPage(context, stem, label, html, { tableOfContents: false }));
}
