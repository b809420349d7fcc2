// The default theme's links, buttons and images.
import { h } from 'vue';
import { site } from './data.ts';
import { withBase } from './index.ts';
import { stateless } from './stateless.ts';
import './theme.css';

export type Image = string | { src: string; alt?: string } | { light: string; dark: string; alt?: string };

export interface SocialLink {
  icon: string | { svg: string };
  link: string;
  ariaLabel?: string;
}

const EXTERNAL = /^([a-z]+:|\/\/)/i;

/** The attributes of a link to a page, which may be written with `.md` or with no ending. */
function linkTo(href: string | undefined): object {
  if (!href) return {};
  if (EXTERNAL.test(href)) return { href, target: '_blank', rel: 'noreferrer' };
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(href) ?? [];
  const stem = path.replace(/\.md$/, '').replace(/(^|\/)index$/, '$1');
  const ending = site.cleanUrls || /(^|\/|\.[a-z]\w{0,3})$/i.test(stem) ? '' : '.html';
  return { href: withBase(stem + ending + rest) };
}

export const VPLink = stateless<{ tag?: string; href?: string; noIcon?: boolean }>(
  ['tag', 'href', 'noIcon'],
  ({ tag, href }, slots) => h(tag ?? (href ? 'a' : 'span'), { class: 'VPLink', ...linkTo(href) }, slots.default?.()),
);

export const VPButton = stateless<{ tag?: string; href?: string; size?: string; theme?: string; text?: string }>(
  ['tag', 'href', 'size', 'theme', 'text'],
  ({ tag, href, size = 'medium', theme = 'brand', text }, slots) =>
    h(tag ?? (href ? 'a' : 'button'), { class: ['VPButton', size, theme], ...linkTo(href) }, slots.default?.() ?? text),
);

export const VPImage = stateless<{ image?: Image; alt?: string }>(['image', 'alt'], ({ image, alt }) => {
  if (!image) return null;
  const own = typeof image === 'string' ? { src: image } : image;
  const picture = (src: string, only?: string): ReturnType<typeof h> =>
    h('img', { class: ['VPImage', only], src: withBase(src), alt: alt ?? own.alt ?? '' });
  if ('src' in own) return h(picture(own.src), { ...own, src: withBase(own.src) });
  return h('span', [picture(own.light, 'da-only-light'), picture(own.dark, 'da-only-dark')]);
});

/** VitePress fetches a named icon from a service. Here its name is shown. */
export const VPSocialLink = stateless<SocialLink>(['icon', 'link', 'ariaLabel'], ({ icon, link, ariaLabel }) =>
  h('a', {
    class: 'VPSocialLink',
    ...linkTo(link),
    ...(typeof icon === 'string'
      ? { textContent: ariaLabel ?? icon }
      : { innerHTML: icon.svg, 'aria-label': ariaLabel ?? link }),
  }),
);

export const VPSocialLinks = stateless<{ links: SocialLink[] }>(['links'], ({ links }) =>
  h(
    'div',
    { class: 'VPSocialLinks' },
    links.map((link) => h(VPSocialLink, link)),
  ),
);
