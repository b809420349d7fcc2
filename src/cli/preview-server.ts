import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { codeOf, UserError } from '../report/errors.ts';
import { bytesOf, type Site } from '../site/site.ts';
import { joinPath, within } from '../text/paths.ts';
import { splitUrl } from '../text/url.ts';

const EVENTS = '/_docs-action/events';
const RELOADER = '/_docs-action/reload.js';
const DEFAULT_PORT = 4321;

/** Serves a site from memory on loopback, as Pages would, and reloads open pages when it is replaced. */
export class PreviewServer {
  readonly #server = createServer((request, response) => this.#respond(request, response));
  readonly #listeners = new Set<ServerResponse>();
  readonly #base: string;
  readonly #reloader: string;
  #site: Site = new Map();
  #edition = Date.now();

  /** `reloader` is the script that pages run to hear of a new site. */
  constructor(base: string, reloader: string) {
    this.#base = base;
    this.#reloader = reloader;
  }

  /** Returns the URL of the home page. With no port given, it takes the first free one from 4321. */
  async listen(wanted?: number): Promise<string> {
    for (let port = wanted ?? DEFAULT_PORT; ; port++) {
      try {
        await once(this.#server.listen(port, '127.0.0.1'), 'listening');
        return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}${this.#base}/`;
      } catch (error) {
        if (codeOf(error) !== 'EADDRINUSE') throw error;
        if (wanted !== undefined)
          throw new UserError(`--port: "${wanted}" is in use. Choose another, or leave it out.`);
      }
    }
  }

  show(site: Site): void {
    this.#site = site;
    this.#edition++;
    for (const listener of this.#listeners) listener.write(`data: ${this.#edition}\n\n`);
  }

  #respond(request: IncomingMessage, response: ServerResponse): void {
    const { path, query } = splitUrl(request.url ?? '/');
    const name = within(this.#base.slice(1), joinPath(path));
    const names =
      name === undefined ? [] : [name, ...(path.endsWith('/') ? [] : [`${name}.html`]), joinPath(name, 'index.html')];
    const file = names.find((candidate) => this.#site.has(candidate));
    // Another site could otherwise read drafts by pointing its own name at this address.
    if (!/^(127\.0\.0\.1|([\w-]+\.)*localhost)(:\d+)?$/.test(request.headers.host ?? '')) response.writeHead(403).end();
    else if (path === EVENTS) this.#subscribe(response);
    else if (path === RELOADER) response.writeHead(200, { 'content-type': 'text/javascript' }).end(this.#reloader);
    else if (path === '/' && this.#base) response.writeHead(302, { location: `${this.#base}/` }).end();
    else if (file === undefined) this.#send(response, 404, '404.html');
    else if (file !== name && file !== `${name}.html` && !path.endsWith('/'))
      response.writeHead(302, { location: `${encodeURI(`/${joinPath(path)}/`)}${query}` }).end();
    else this.#send(response, 200, file);
  }

  #subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(`data: ${this.#edition}\n\n`);
    this.#listeners.add(response);
    response.on('close', () => this.#listeners.delete(response));
  }

  #send(response: ServerResponse, status: number, name: string): void {
    const type = lookup(name) ?? 'application/octet-stream';
    try {
      const body = bytesOf(this.#site.get(name) ?? Buffer.from('Not found'));
      response
        .writeHead(status, {
          'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
          'cache-control': 'no-store',
        })
        .write(body);
      response.end(
        type === 'text/html' ? `<script type="module" src="${RELOADER}?edition=${this.#edition}"></script>` : '',
      );
    } catch {
      // The file was removed, and the site that follows is still being built.
      response.writeHead(404).end();
    }
  }
}
