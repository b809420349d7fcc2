import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lookup } from 'mrmime';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { findChromium } from '../../scripts/find-program.mjs';

export const PHONE = { viewport: { width: 390, height: 800 } };

let browser;
afterAll(async () => (await browser)?.close());

/** Serves a folder as GitHub Pages does. */
async function serve(site, base) {
  const server = createServer((request, response) => {
    const url = decodeURIComponent(new URL(request.url, 'http://site').pathname);
    const candidates = url.startsWith(`${base}/`)
      ? ['', '.html', '/index.html'].map((end) => path.join(site, url.slice(base.length) + end))
      : [];
    const found = candidates.find((file) => existsSync(file) && statSync(file).isFile());
    const file = found ?? path.join(site, '404.html');
    response.writeHead(found ? 200 : 404, { 'content-type': lookup(file) ?? 'text/plain' }).end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A tab that fails the test if a script throws, a request fails, or anything is asked of another host. */
export async function newTab({ allowMissing = false, ...options } = {}) {
  browser ??= chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-background-networking', '--disable-quic'],
  });
  const context = await (
    await browser
  ).newContext({ colorScheme: 'light', permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const tab = await context.newPage();
  const faults = [];
  tab.requests = [];
  tab.setDefaultTimeout(30_000);
  await tab.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  tab.on('pageerror', (error) => faults.push(error.message));
  tab.on('request', (request) => tab.requests.push(new URL(request.url()).pathname));
  tab.on('response', (response) => response.status() >= 400 && !allowMissing && faults.push(response.url()));
  onTestFinished(async () => {
    // Closing a tab in the midst of a reload can hang. The browser takes it along in the end.
    await Promise.race([context.close(), sleep(5000, undefined, { ref: false })]);
    expect(faults).toEqual([]);
  });
  return tab;
}

export async function visit(site, url, { base = '', ...options } = {}) {
  const tab = await newTab({ baseURL: await serve(site, base), ...options });
  await tab.goto(base + url);
  return tab;
}

export const eventually = (probe) => expect.poll(probe, { timeout: 60_000 });

export const clipboard = (tab) =>
  tab.evaluate(async () => (await navigator.clipboard.readText()).replaceAll('\r\n', '\n'));

export async function search(tab, words) {
  await tab.click('button[data-open-modal]');
  await tab.fill('.da-search input', words);
  await tab.locator('.da-search [role=status]:not(:empty)').waitFor();
  return tab.locator('.da-search [role=option]').evaluateAll((links) => links.map((link) => link.pathname));
}
