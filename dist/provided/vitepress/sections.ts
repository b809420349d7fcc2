// The default theme's team pages, features and sponsors.
import { h, type Slots, type VNode, type VNodeArrayChildren } from 'vue';
import { VPImage, VPLink, VPSocialLinks, type Image, type SocialLink } from './links.ts';
import { stateless } from './stateless.ts';

interface Member {
  avatar: string;
  name: string;
  title?: string;
  org?: string;
  orgLink?: string;
  /** HTML. */
  desc?: string;
  links?: SocialLink[];
  sponsor?: string;
  actionText?: string;
}

/** Its texts are HTML. */
interface Feature {
  icon?: Image;
  title: string;
  details?: string;
  link?: string;
  linkText?: string;
}

interface Tier {
  tier?: string;
  items: { name: string; img: string; url: string }[];
}

const box = (name: string, children: VNodeArrayChildren, tag = 'div'): VNode => h(tag, { class: name }, children);
const html = (name: string, innerHTML?: string): VNode | null =>
  innerHTML ? h('div', { class: name, innerHTML }) : null;
const slot = (slots: Slots, name: string, tag?: string): VNode | null =>
  slots[name] ? box(name, slots[name](), tag) : null;

function member({ avatar, name, title, org, orgLink, desc, links, sponsor, actionText }: Member): VNode {
  const affiliation = [title, title && org && ' @ ', org && h(VPLink, { href: orgLink }, () => org)].filter(Boolean);
  return box('VPTeamMembersItem', [
    h('img', { class: 'avatar', src: avatar, alt: '', loading: 'lazy' }),
    box('name', [name]),
    affiliation.length > 0 && box('affiliation', affiliation),
    html('desc', desc),
    links && h(VPSocialLinks, { links }),
    sponsor ? h(VPLink, { href: sponsor }, () => actionText ?? 'Sponsor') : null,
  ]);
}

export const VPTeamMembers = stateless<{ members: Member[]; size?: string }>(
  ['members', 'size'],
  ({ members, size = 'medium' }) => box(`VPTeamMembers not-content ${size}`, members.map(member)),
);

export const VPTeamPage = stateless([], (_, slots) => box('VPTeamPage', [slots.default?.()]));

/** The page has its H1 already. */
export const VPTeamPageTitle = stateless([], (_, slots) =>
  box('VPTeamPageTitle', [slot(slots, 'title', 'h2'), slot(slots, 'lead')]),
);

export const VPTeamPageSection = stateless([], (_, slots) =>
  box('VPTeamPageSection', [slot(slots, 'title', 'h2'), slot(slots, 'lead'), slot(slots, 'members')], 'section'),
);

function feature({ icon, title, details, link, linkText }: Feature): VNode {
  return h(VPLink, { class: 'VPFeature', href: link, tag: link ? 'a' : 'div' }, () => [
    typeof icon === 'object' ? h(VPImage, { image: icon, class: 'icon' }) : html('icon', icon),
    html('name', title),
    html('desc', details),
    linkText ? box('link-text', [linkText]) : null,
  ]);
}

export const VPFeatures = stateless<{ features?: Feature[] }>(['features'], ({ features = [] }) =>
  box('VPFeatures not-content', features.map(feature)),
);

function tier({ tier: name, items }: Tier): VNode {
  const logos = items.map(({ name: alt, img: src, url }) =>
    h('a', { href: url, target: '_blank', rel: 'sponsored noopener' }, h('img', { src, alt })),
  );
  return h('section', [name ? h('h3', name) : null, box('logos not-content', logos)]);
}

export const VPSponsors = stateless<{ data: Tier[] | Tier['items']; tier?: string; size?: string; mode?: string }>(
  ['data', 'tier', 'size', 'mode'],
  ({ data, tier: name }) => {
    const tiers = data.some((item) => 'items' in item) ? (data as Tier[]) : [{ tier: name, items: data } as Tier];
    return box('VPSponsors', tiers.map(tier));
  },
);
