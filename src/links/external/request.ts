import type { LookupAddress } from 'node:dns';
import http from 'node:http';
import https from 'node:https';

export interface Answer {
  status: number;
  location?: string;
  retryAfter?: string;
}

/** Asks for a URL at the given addresses. It gives nothing if no answer comes in time. */
export type Request = (url: URL, addresses: LookupAddress[], timeoutMs: number) => Promise<Answer | undefined>;

const HEADERS = { 'user-agent': 'Mozilla/5.0 (compatible; docs-action link check)', accept: 'text/html,*/*;q=0.8' };

/** Many servers answer HEAD wrongly, so this is a GET that hangs up before the body. */
export const requestHeaders: Request = (url, addresses, timeoutMs) =>
  new Promise((resolve) => {
    const options: https.RequestOptions = {
      headers: HEADERS,
      agent: false,
      signal: AbortSignal.timeout(timeoutMs),
      // A second lookup could give another address than the one that was checked.
      lookup: (_host, { all }, done) =>
        all ? done(null, addresses) : done(null, addresses[0]?.address ?? '', addresses[0]?.family),
    };
    // Without the name and password that it may hold.
    const address = url.origin + url.pathname + url.search;
    (url.protocol === 'https:' ? https : http)
      .get(address, options, (response) => {
        const { location, 'retry-after': retryAfter } = response.headers;
        // Node reads a header as Latin-1, and browsers read this one as UTF-8.
        resolve({
          status: response.statusCode ?? 0,
          location: location && Buffer.from(location, 'latin1').toString(),
          retryAfter,
        });
        response.destroy();
      })
      .on('error', () => resolve(undefined));
  });
