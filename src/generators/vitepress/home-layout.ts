import type { RootContent } from 'mdast';
import { cards, titledItem } from '../../markdown/constructs/blocks.ts';
import { paragraph } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { FrontMatter } from '../../markdown/front-matter/front-matter.ts';
import { asRecord, asText } from '../../text/loose-values.ts';

/** Rewrites the front matter of a `layout: home` page as Starlight's hero, and returns its features as cards. */
export function convertHomeLayout({ values, lineOf }: FrontMatter, context: PageContext): RootContent[] {
  if (values.layout !== 'home' || !(values.hero ?? values.features)) return [];
  const { name, text, tagline, image, actions } = asRecord(values.hero);
  const { src = image, light, dark, alt } = asRecord(image);
  const buttons = (Array.isArray(actions) ? actions : [])
    .map(asRecord)
    .map((action) => ({ ...action, variant: action.theme === 'alt' ? 'secondary' : 'primary' }));
  values.title ??= name;
  values.hero = {
    title: name ?? text,
    tagline:
      [name && asText(text) && `<strong>${asText(text)}</strong>`, asText(tagline)].filter(Boolean).join('<br>') ||
      undefined,
    image: image ? { file: light ? undefined : asText(src), light, dark, alt } : undefined,
    actions: buttons,
  };
  // A splash page has no sidebar, so it needs a button that leads on.
  if (buttons.length > 0) values.template = 'splash';

  const items = (Array.isArray(values.features) ? values.features : [])
    .map(asRecord)
    .map(({ icon, title, details, link }) => {
      const at = context.locate(lineOf(asText(title) ?? 'features'));
      const label = context.parseInline([asText(icon), asText(title)].filter(Boolean).join(' '), at);
      const point = { line: at.line, column: 1 };
      const body = [paragraph(...context.parseInline(asText(details) ?? '', at))];
      return titledItem(label, body, asText(link), { position: { start: point, end: point } });
    });
  return items.length > 0 ? [cards(items)] : [];
}
