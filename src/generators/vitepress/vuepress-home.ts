import type { Root } from 'hast';
import type { RootContent } from 'mdast';
import type { PageContext } from '../../markdown/context.ts';
import type { FrontMatter } from '../../markdown/front-matter/front-matter.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { asText } from '../../text/loose-values.ts';
import { classed, featureCards, recordsIn, setHero } from './home-layout.ts';

const FOOTER = 'da-home-footer';
const HERO_KEYS = ['heroText', 'heroImage', 'tagline', 'actionLink', 'actions', 'features'];

/** The same as for `layout: home`, for `home: true` of VuePress 1 and 2 and of VitePress before 1.0. */
export function convertVuePressHome(front: FrontMatter, context: PageContext): RootContent[] {
  const { values, lineOf } = front;
  if (values.home !== true || values.hero || !HERO_KEYS.some((key) => values[key])) return [];
  const { heroText, heroImage, heroImageDark, heroAlt, tagline } = values;
  const [name, below = ''] = [heroText, tagline].map((text) => (typeof text === 'boolean' ? undefined : asText(text)));
  const files = heroImageDark ? { light: heroImage, dark: heroImageDark } : { file: heroImage };
  values.title ??= name;
  setHero(front, {
    title: name && escapeHtml(name),
    tagline: `<span class="da-hero-centred">${escapeHtml(below)}</span>`,
    image: heroImage ? { ...files, alt: asText(heroAlt) } : undefined,
    actions: [
      { text: values.actionText, link: values.actionLink, variant: 'primary' },
      { text: values.altActionText, link: values.altActionLink, variant: 'secondary' },
      ...recordsIn(values.actions).map(({ text, link, type = 'primary' }) => ({
        text,
        link,
        variant: type === 'primary' ? 'primary' : 'secondary',
      })),
    ],
  });
  const footer = typeof values.footer === 'string' ? values.footer : '';
  return [
    ...featureCards(front, context),
    ...classed(FOOTER, context.parseInline(footer, context.locate(lineOf('footer')))),
  ];
}

/** What front matter adds to a page stands above its text, but the footer belongs below. */
export function moveFooter({ children }: Root): void {
  const index = children.findIndex((node) => node.type === 'element' && String(node.properties.className) === FOOTER);
  if (index >= 0) children.push(...children.splice(index, 1));
}
