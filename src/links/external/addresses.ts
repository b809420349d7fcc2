// Which addresses a link may make us ask. A pull request can add any link, and a runner sits in a private network.
import type { LookupAddress } from 'node:dns';
import { BlockList, isIP } from 'node:net';

export type Lookup = (host: string) => Promise<LookupAddress[]>;

/** IANA's special-purpose ranges, and the address at which Azure serves its own machines. */
const SPECIAL_V4 = `
  0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24 192.88.99.0/24
  192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3 168.63.129.16/32`
  .trim()
  .split(/\s+/);

/** All public IPv6 is in this range. Mapped and translated IPv4 addresses are outside it. */
const GLOBAL_V6 = ['2000::/3'];

/** Tunnels, which can hold any IPv4 address, and the ranges for documentation. */
const SPECIAL_V6 = ['2001::/23', '2002::/16', '2001:db8::/32', '3fff::/20'];

/** Names that are kept for examples and private networks, and names with no dot. */
const RESERVED_NAME =
  /(^|\.)(example(\.(com|net|org))?|test|invalid|localhost|local|internal|home\.arpa)\.?$|^[^.:]+\.?$/;

function rangesOf(subnets: string[], family: 'ipv4' | 'ipv6'): (address: string) => boolean {
  const list = new BlockList();
  for (const [network = '', bits] of subnets.map((subnet) => subnet.split('/')))
    list.addSubnet(network, Number(bits), family);
  return (address) => list.check(address, family);
}

const isSpecialV4 = rangesOf(SPECIAL_V4, 'ipv4');
const isGlobalV6 = rangesOf(GLOBAL_V6, 'ipv6');
const isSpecialV6 = rangesOf(SPECIAL_V6, 'ipv6');

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !isSpecialV4(address);
  return isIP(address) === 6 && isGlobalV6(address) && !isSpecialV6(address);
}

/** The addresses at which a URL's host may be asked: none, if it is private. It rejects as `lookup` does. */
export async function permittedAddresses(url: URL, allowedHosts: string[], lookup: Lookup): Promise<LookupAddress[]> {
  const isAllowed = allowedHosts.includes(url.hostname);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (!/^https?:$/.test(url.protocol) || (!isAllowed && RESERVED_NAME.test(host))) return [];
  const addresses = isIP(host) ? [{ address: host, family: isIP(host) }] : await lookup(host);
  return isAllowed || addresses.every(({ address }) => isPublicAddress(address)) ? addresses : [];
}
