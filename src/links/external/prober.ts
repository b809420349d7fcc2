import type { LookupAddress } from 'node:dns';
import { lookup as lookUpHost } from 'node:dns/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import { codeOf } from '../../report/errors.ts';
import { permittedAddresses, type Lookup } from './addresses.ts';
import { requestHeaders, type Answer, type Request } from './request.ts';

/** `unsure` is any answer, or the lack of one, that does not tell whether the link works for a reader. */
export type Verdict = 'works' | 404 | 410 | 'unknown-host' | 'private' | 'unsure';

export interface Manners {
  atOnce: number;
  perHost: number;
  timeoutMs: number;
  attempts: number;
  /** Doubles with each attempt, unless the host says how long to wait. */
  pauseMs: number;
  /** A host that asks for more is left alone. */
  longestPauseMs: number;
  /** For all links together. */
  totalMs: number;
  lookup: Lookup;
  request: Request;
}

const MANNERS: Manners = {
  atOnce: 16,
  perHost: 3,
  timeoutMs: 15_000,
  attempts: 3,
  pauseMs: 1000,
  longestPauseMs: 60_000,
  totalMs: 300_000,
  lookup: (host) => lookUpHost(host, { all: true }),
  request: requestHeaders,
};

const LONGEST_CHAIN = 10;

interface Host {
  limit: LimitFunction;
  addresses: Promise<LookupAddress[] | 'unknown-host' | 'unsure'>;
  /** The time before which it does not want to be asked. */
  quietUntil: number;
}

/** Asks other sites whether links work, a few at a time. */
export class Prober {
  /** Some name was resolved, so that one that was not is known not to exist. */
  canResolve = false;
  readonly #allowedHosts: string[];
  readonly #manners: Manners;
  readonly #hosts = new Map<string, Host>();
  readonly #limit: LimitFunction;
  readonly #deadline: number;

  constructor(allowedHosts: string[], manners: Partial<Manners> = {}) {
    this.#allowedHosts = allowedHosts;
    this.#manners = { ...MANNERS, ...manners };
    this.#limit = pLimit(this.#manners.atOnce);
    this.#deadline = Date.now() + this.#manners.totalMs;
  }

  /** Follows redirects, and checks the address of each. */
  async probe(url: URL, steps = 0): Promise<Verdict> {
    const addresses = await this.resolve(url);
    if (typeof addresses === 'string') return addresses;
    if (addresses.length === 0) return 'private';
    const host = this.#hostOf(url);
    const { status = 0, location } = (await host.limit(() => this.#ask(url, host, addresses))) ?? {};
    if (status === 404 || status === 410) return status;
    if (status >= 200 && status < 300) return 'works';
    const leadsOn = status >= 300 && status < 400 && location && URL.canParse(location, url.href);
    return leadsOn && steps < LONGEST_CHAIN ? this.probe(new URL(location, url), steps + 1) : 'unsure';
  }

  /** Looks up a URL's host, and asks nothing of it. */
  resolve(url: URL): Host['addresses'] {
    return this.#hostOf(url).addresses;
  }

  #hostOf(url: URL): Host {
    const key = `${url.protocol.replace(/^https?:$/, '')}${url.hostname}`;
    const host = this.#hosts.get(key) ?? {
      limit: pLimit(this.#manners.perHost),
      addresses: this.#limit(() => this.#lookUp(url)),
      quietUntil: 0,
    };
    this.#hosts.set(key, host);
    return host;
  }

  async #lookUp(url: URL, attempt = 1): Host['addresses'] {
    if (Date.now() > this.#deadline) return 'unsure';
    const lookup: Lookup = async (name) => {
      const addresses = await this.#manners.lookup(name);
      this.canResolve = true;
      return addresses;
    };
    try {
      return await permittedAddresses(url, this.#allowedHosts, lookup);
    } catch (error) {
      if (attempt < this.#manners.attempts) return this.#lookUp(url, attempt + 1);
      return codeOf(error) === 'ENOTFOUND' ? 'unknown-host' : 'unsure';
    }
  }

  async #ask(url: URL, host: Host, addresses: LookupAddress[]): Promise<Answer | undefined> {
    const { attempts, pauseMs, longestPauseMs, timeoutMs, request } = this.#manners;
    for (let attempt = 0; attempt < attempts; attempt++) {
      for (let wait = host.quietUntil - Date.now(); wait > 0; wait = host.quietUntil - Date.now()) {
        if (wait > longestPauseMs || host.quietUntil > this.#deadline) return undefined;
        await sleep(wait);
      }
      const answer = await this.#limit(() =>
        Date.now() > this.#deadline ? undefined : request(url, addresses, timeoutMs),
      );
      const mayPass = !answer || answer.status === 408 || answer.status === 429 || answer.status >= 500;
      if (!mayPass || Date.now() > this.#deadline) return answer;
      host.quietUntil = Math.max(host.quietUntil, timeOf(answer?.retryAfter) ?? Date.now() + pauseMs * 2 ** attempt);
    }
    return undefined;
  }
}

/** `Retry-After` is a number of seconds or a date. */
function timeOf(retryAfter = ''): number | undefined {
  return /^\d+$/.test(retryAfter) ? Date.now() + Number(retryAfter) * 1000 : Date.parse(retryAfter) || undefined;
}
