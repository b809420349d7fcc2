import { asText } from '../../text/loose-values.ts';

/** Where a site was served, for a generator that has one setting for the host and another for the path. */
export function siteUrl(host: unknown, path: unknown): string | undefined {
  const base = asText(path);
  return base && `${URL.parse(asText(host) ?? '')?.origin ?? ''}/${base.replace(/^\/+/, '')}`;
}
