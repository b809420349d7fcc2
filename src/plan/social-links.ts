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

/** The user's links, or else the existing site's. The link to the repository stays, unless one is of its kind or the user gave an empty list. */
export function socialOption({ config, sources }: Inputs, { url }: Origin): SocialLink[] | undefined {
  const theirs = sources.existing.identity.social?.flatMap(({ href, label }) => describeLink(href, label) ?? []);
  const social = config.social ?? (theirs && [...new Map(theirs.map((link) => [link.href, link])).values()]);
  const found = url === undefined ? undefined : describeLink(url);
  if (!found || config.social?.length === 0) return social;
  // A host that we do not know is GitHub Enterprise.
  const repository = found.icon === 'external' ? { ...found, icon: 'github', label: 'GitHub' } : found;
  return social?.some(({ icon }) => icon === repository.icon) ? social : [repository, ...(social ?? [])];
}
