import { EventEmitter, once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { isIP, type AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { served, type ServedSite } from '../pipeline/draft-site.ts';
import { codeOf, describeFailure, UserError } from '../report/errors.ts';
import { formatEach } from '../report/problem-groups.ts';
import type { Problem } from '../report/problem.ts';
import { joinPath, within } from '../text/paths.ts';
import { splitUrl } from '../text/url.ts';

const EVENTS = '/_docs-action/events';
const RELOADER = '/_docs-action/reload.js';
const DEFAULT_PORT = 4321;

/** The longest that work waits for an open page to reload. */
const RELOAD_MS = 1500;

/** By the file of the site that serves the page. */
type PageProblems = Map<string, Problem[]>;

export function portOf(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  if (/^\d+$/.test(typed) && Number(typed) < 65536) return Number(typed);
  throw new UserError(`--port: "${typed}" is not a port. Use a number from 0 to 65535.`);
}

/** Serves a site from memory, as Pages would, and tells open pages what becomes of it. */
export class PreviewServer {
  readonly #server = createServer((request, response) => this.#respond(request, response));
  /** Each open page's stream of events, and its path. */
  readonly #listeners = new Map<ServerResponse, string>();
  readonly #subscriptions = new EventEmitter();
  readonly #base: string;
  readonly #reloader: string | undefined;
  #host = '';
  #site = served(new Map());
  /** The last two that had a search index. A page that is open may have begun to read either. */
  #indexed: ServedSite[] = [];
  #problems: PageProblems = new Map();
  #status: { edition: number; isBuilding?: boolean; failure?: string[] } = { edition: Date.now() };

  /** `reloader` is the script that pages run to hear of a new site. */
  constructor(base: string, reloader?: string) {
    this.#base = base;
    this.#reloader = reloader;
  }

  /** Returns the URL of the home page. With no port given, it takes the first free one from 4321. */
  async listen(wanted?: number, host = '127.0.0.1'): Promise<string> {
    this.#host = host.toLowerCase();
    const name = /^(0\.0\.0\.0|::)$/.test(host) ? 'localhost' : host.replace(/.*:.*/, '[$&]');
    for (let port = wanted ?? DEFAULT_PORT; ; port++) {
      try {
        await once(this.#server.listen(port, host), 'listening');
        return `http://${name}:${(this.#server.address() as AddressInfo).port}${this.#base}/`;
      } catch (error) {
        if (/^(EADDRNOTAVAIL|ENOTFOUND|EAI_AGAIN)$/.test(codeOf(error) ?? ''))
          throw new UserError(`--host: "${host}" is not an address of this machine. Use 0.0.0.0 for all of them.`);
        if (codeOf(error) !== 'EADDRINUSE') throw error;
        if (wanted !== undefined)
          throw new UserError(`--port: "${wanted}" is in use. Choose another, or leave it out.`);
      }
    }
  }

  /** The files of the site that are open in a browser. */
  openPages(): string[] {
    return [...this.#listeners.values()].flatMap((path) => this.#fileAt(path) ?? []);
  }

  showBuilding(): void {
    this.#status = { ...this.#status, isBuilding: true };
    this.#tell();
  }

  showFailure(failure: string[]): void {
    this.#status = { edition: this.#status.edition, failure };
    this.#tell();
  }

  /** Serves a new site, and has open pages reload. */
  show(site: ServedSite, problems: PageProblems = new Map()): void {
    this.#status = { edition: this.#status.edition + 1 };
    this.complete(site, problems);
  }

  /** Serves the whole of a site in place of its draft. */
  complete(site: ServedSite, problems: PageProblems): void {
    this.#site = site;
    this.#problems = problems;
    if (site.has('pagefind/pagefind.js')) this.#indexed = [site, ...this.#indexed.slice(0, 1)];
    this.#tell();
  }

  /** Waits until a page that was told to reload has done so. */
  async reloaded(): Promise<void> {
    if (this.#listeners.size > 0)
      await once(this.#subscriptions, 'added', { signal: AbortSignal.timeout(RELOAD_MS) }).catch(() => {});
  }

  #tell(listeners: Iterable<[ServerResponse, string]> = this.#listeners): void {
    for (const [listener, path] of listeners) {
      const problems = formatEach(this.#problems.get(this.#fileAt(path) ?? '') ?? []);
      listener.write(`data: ${JSON.stringify({ ...this.#status, problems })}\n\n`);
    }
  }

  #siteWith(name: string): ServedSite | undefined {
    return [this.#site, ...(name.startsWith('pagefind/') ? this.#indexed : [])].find((site) => site.has(name));
  }

  #fileAt(path: string): string | undefined {
    const name = within(this.#base.slice(1), joinPath(path));
    const names =
      name === undefined ? [] : [name, ...(path.endsWith('/') ? [] : [`${name}.html`]), joinPath(name, 'index.html')];
    return names.find((candidate) => this.#siteWith(candidate));
  }

  /** Another site could otherwise read drafts by pointing its own name at this address. */
  #answersTo(authority: string): boolean {
    const name = authority
      .toLowerCase()
      .replace(/:\d+$/, '')
      .replace(/^\[|\]$/g, '');
    return isIP(name) !== 0 || name === this.#host || /^([\w-]+\.)*localhost$/.test(name);
  }

  #respond(request: IncomingMessage, response: ServerResponse): void {
    const { path, query } = splitUrl(request.url ?? '/');
    const file = this.#fileAt(path);
    const lacksSlash = /(^|\/)index\.html$/.test(file ?? '') && !/\/(index(\.html)?)?$/.test(path);
    if (!this.#answersTo(request.headers.host ?? '')) response.writeHead(403).end();
    else if (path === EVENTS) this.#subscribe(response, splitUrl(new URLSearchParams(query).get('page') ?? '').path);
    else if (path === RELOADER) response.writeHead(200, { 'content-type': 'text/javascript' }).end(this.#reloader);
    else if (path === '/' && this.#base) response.writeHead(302, { location: `${this.#base}/` }).end();
    else if (file === undefined) void this.#send(response, 404, '404.html');
    else if (lacksSlash) response.writeHead(302, { location: `${encodeURI(`/${joinPath(path)}/`)}${query}` }).end();
    else void this.#send(response, 200, file);
  }

  #subscribe(response: ServerResponse, path: string): void {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    this.#listeners.set(response, path);
    response.on('close', () => this.#listeners.delete(response));
    this.#tell([[response, path]]);
    this.#subscriptions.emit('added');
  }

  async #send(response: ServerResponse, status: number, name: string): Promise<void> {
    const type = lookup(name) ?? 'application/octet-stream';
    const { edition } = this.#status;
    try {
      const body = (await this.#siteWith(name)?.read(name)) ?? 'Not found';
      response
        .writeHead(status, {
          'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
          // These are named for their content.
          'cache-control': name.startsWith('_astro/') ? 'max-age=3600' : 'no-store',
        })
        .write(body);
      const isLive = type === 'text/html' && this.#reloader;
      response.end(isLive ? `<script type="module" src="${RELOADER}?edition=${edition}"></script>` : '');
    } catch (error) {
      // A file may have been removed, while the site that follows is still being built.
      response
        .writeHead(codeOf(error) === 'ENOENT' ? 404 : 500, { 'content-type': 'text/plain' })
        .end(describeFailure(error).join('\n'));
    }
  }
}
