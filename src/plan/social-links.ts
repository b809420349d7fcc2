import type { Origin } from '../repository/origin.ts';
import type { Inputs } from './inputs.ts';

interface SocialLink {
  icon: string;
  label: string;
  href: string;
}

const HOSTS: [host: RegExp, icon: string, label: string][] = [
  [/^github\./, 'github', 'GitHub'],
  [/^gitlab\./, 'gitlab', 'GitLab'],
  [/^bitbucket\./, 'bitbucket', 'Bitbucket'],
  [/^codeberg\./, 'codeberg', 'Codeberg'],
  [/discord/, 'discord', 'Discord'],
  [/^(x|twitter)\.com$/, 'x.com', 'X'],
  [/mastodon|fosstodon|hachyderm/, 'mastodon', 'Mastodon'],
  [/^bsky\./, 'blueSky', 'Bluesky'],
  [/^youtu\.?be/, 'youtube', 'YouTube'],
  [/^linkedin\./, 'linkedin', 'LinkedIn'],
  [/slack/, 'slack', 'Slack'],
  [/gitter\./, 'gitter', 'Gitter'],
  [/^matrix\./, 'matrix', 'Matrix'],
  [/^t\.me$/, 'telegram', 'Telegram'],
  [/^reddit\./, 'reddit', 'Reddit'],
  [/^npmjs\./, 'npm', 'npm'],
  [/^pypi\./, 'seti:python', 'PyPI'],
  [/^stackoverflow\./, 'stackOverflow', 'Stack Overflow'],
  [/^opencollective\./, 'openCollective', 'Open Collective'],
  [/^facebook\./, 'facebook', 'Facebook'],
  [/^instagram\./, 'instagram', 'Instagram'],
  [/zulipchat\./, 'zulip', 'Zulip'],
];

function describeLink(href: string, label?: string): SocialLink | undefined {
  if (!/^(https?:\/\/|mailto:)/i.test(href) || !URL.canParse(href)) return undefined;
  const { hostname, pathname, protocol } = new URL(href);
  if (protocol === 'mailto:') return { icon: 'email', label: label ?? pathname, href };
  if (pathname.startsWith('/sponsors/')) return { icon: 'heart', label: label ?? 'Sponsor', href };
  const host = hostname.replace(/^www\./, '');
  const [, icon = 'external', name = host] = HOSTS.find(([pattern]) => pattern.test(host)) ?? [];
  return { icon, label: label ?? name, href };
}

/** The existing site's links, each once. The one to the repository comes first, so that it has its host's icon. */
function existingLinks({ sources }: Inputs, { url }: Origin): SocialLink[] | undefined {
  const links = sources.existing.identity.social?.flatMap(({ href, label }) => describeLink(href, label) ?? []);
  const keyOf = (href = ''): string => href.replace(/(\.git)?\/?$/, '').toLowerCase();
  const isOwn = ({ href }: SocialLink): number => Number(keyOf(href) === keyOf(url));
  return (
    links && [...new Map(links.map((link) => [keyOf(link.href), link])).values()].sort((a, b) => isOwn(b) - isOwn(a))
  );
}

function isFirstOfIcon({ icon }: SocialLink, index: number, links: SocialLink[]): boolean {
  return links.findIndex((link) => link.icon === icon) === index;
}

/** The existing site's links whose icon another has in the header. The footer shows them. */
export function linksWithoutIcon(inputs: Inputs, origin: Origin): { label: string; href: string }[] {
  const links = inputs.config.social ? [] : (existingLinks(inputs, origin) ?? []);
  const isNamed = ({ label, href }: SocialLink): boolean => label !== describeLink(href)?.label;
  return links
    .filter((link, index) => !isFirstOfIcon(link, index, links))
    .map((link) => ({
      href: link.href,
      label: isNamed(link) ? link.label : link.href.replace(/^\w+:(\/\/)?(www\.)?|\/$/g, ''),
    }));
}

/** The user's links, or else the existing site's. The link to the repository stays, unless one is of its kind or the user gave an empty list. */
export function socialOption(inputs: Inputs, origin: Origin): SocialLink[] | undefined {
  const [{ config }, { url }] = [inputs, origin];
  const social = config.social ?? existingLinks(inputs, origin)?.filter(isFirstOfIcon);
  const found = url === undefined ? undefined : describeLink(url);
  if (!found || config.social?.length === 0) return social;
  // A host that we do not know is GitHub Enterprise.
  const repository = found.icon === 'external' ? { ...found, icon: 'github', label: 'GitHub' } : found;
  return social?.some(({ icon }) => icon === repository.icon) ? social : [repository, ...(social ?? [])];
}
