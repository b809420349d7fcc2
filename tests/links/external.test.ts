import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Store } from '../../src/cache/store.ts';
import { isPublicAddress, permittedAddresses } from '../../src/links/external/addresses.ts';
import { judgeLinks } from '../../src/links/external/check-links.ts';
import { Prober } from '../../src/links/external/prober.ts';
import { formatProblem } from '../../src/report/problem.ts';
import { plan } from '../support/plan.ts';
import { makeCache, makeFolder } from '../support/repo.ts';
import { runCli } from '../support/run.ts';

const DAY_MS = 24 * 3600 * 1000;
const at = (...addresses) => addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
const failing = (code) => () => Promise.reject(Object.assign(new Error(code), { code }));

// Nothing in here opens a socket: the lookup and the request are functions of the test.
describe('the guard', () => {
  const v4 = '0.0.0.0 10.1.2.3 100.64.0.1 127.8.8.8 169.254.1.1 172.31.255.255 192.168.0.1 255.255.255.255';
  const v6 = ':: ::1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: fd00::1 fe80::1 ff02::1';
  test.each(`${v4} ${v6} no-address`.split(' '))('%s is not public', (address) =>
    expect(isPublicAddress(address)).toBe(false),
  );

  test.each(['11.0.0.1', '172.32.0.1', '100.128.0.1', '2a00::1'])('%s is public', (address) =>
    expect(isPublicAddress(address)).toBe(true),
  );

  test.each([
    ['http://2130706433/', []],
    ['http://0x7f.1/', []],
    ['http://[::ffff:127.0.0.1]/', []],
    ['http://a.localhost./', at('11.0.0.1')],
    ['http://intranet/', at('11.0.0.1')],
    ['https://api.example.com/', at('11.0.0.1')],
    ['https://one.org/', at('11.0.0.1', '10.0.0.1')],
    ['ftp://one.org/', at('11.0.0.1')],
  ])('%s is refused', async (url, addresses) => {
    expect(await permittedAddresses(new URL(url), ['other.org'], async () => addresses)).toEqual([]);
  });

  test('a redirect is checked like a link, and only an allowed host is let through', async () => {
    const probe = async (allowed) => {
      const asked = [];
      const verdict = await new Prober(allowed, {
        lookup: async (host) => at(host === 'one.org' ? '11.0.0.1' : '10.0.0.1'),
        async request(url, [{ address }]) {
          asked.push(address);
          return url.hostname === 'one.org' ? { status: 302, location: '//inner.org/' } : { status: 200 };
        },
      }).probe(new URL('https://one.org/'));
      return [verdict, asked];
    };
    expect(await probe([])).toEqual(['private', ['11.0.0.1']]);
    expect(await probe(['inner.org'])).toEqual(['works', ['11.0.0.1', '10.0.0.1']]);
  });

  test('a host does not exist only if the lookup says so, and knows other hosts', async () => {
    const site = await plan({ 'README.md': '<https://gone.org/a>' });
    const judge = async (lookup) =>
      (await judgeLinks(site, new Prober([], { lookup, request: expect.unreachable }), new Store(), 0)).problems.map(
        formatProblem,
      );
    const online = (code) => (host) => (host === 'gone.org' ? failing(code)() : Promise.resolve(at('11.0.0.1')));
    expect(await judge(online('ENOTFOUND'))).toEqual([
      'README.md:1 dead-link: "https://gone.org/a" leads to a host that does not exist.',
    ]);
    expect([await judge(online('EAI_AGAIN')), await judge(failing('ENOTFOUND'))]).toEqual([[], []]);
  });
});

/** Answers `/404` with that status, and other paths as `routes` say. */
async function startSite(routes = {}) {
  const site = { hits: [], open: 0, mostOpen: 0 };
  const server = createServer((request, response) => {
    const name = new URL(request.url, site.url).pathname.slice(1);
    site.hits.push(name);
    const reply = (status, headers) => response.writeHead(status, headers).end();
    if (routes[name]) routes[name](reply, site.hits.filter((hit) => hit === name).length, site);
    else reply(Number(name));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}` });
}

const prober = (manners) => new Prober(['127.0.0.1'], { pauseMs: 1, lookup: expect.unreachable, ...manners });

describe('against a server on loopback', () => {
  test('only 404 and 410 are definite, and what may pass is asked again', async () => {
    const site = await startSite({
      moved: (reply) => reply(301, { location: '/410' }),
      loop: (reply) => reply(302, { location: '/loop' }),
      flaky: (reply, attempt) => reply(attempt < 3 ? 503 : 200),
      silent() {},
    });
    const verdicts = (names, manners) =>
      Promise.all(names.map((name) => prober(manners).probe(new URL(name, site.url))));
    expect(await verdicts(['200', '404', 'moved', 'flaky', '403', '500', 'loop'])).toEqual([
      'works',
      404,
      410,
      'works',
      'unsure',
      'unsure',
      'unsure',
    ]);
    expect(await verdicts(['silent'], { timeoutMs: 20 })).toEqual(['unsure']);
    expect(['404', '403', '500'].map((name) => site.hits.filter((hit) => hit === name).length)).toEqual([1, 1, 3]);
  });

  test('Retry-After is waited for, and a host that wants long is left alone', async () => {
    let readyAt;
    const site = await startSite({
      soon: (reply) => reply(Date.now() >= (readyAt ??= Date.now() + 900) ? 200 : 429, { 'retry-after': '1' }),
      later: (reply) => reply(429, { 'retry-after': new Date(Date.now() + DAY_MS).toUTCString() }),
    });
    const one = prober();
    const verdicts = [];
    for (const name of ['soon', 'later', '200']) verdicts.push(await one.probe(new URL(name, site.url)));
    expect([verdicts, site.hits]).toEqual([
      ['works', 'unsure', 'unsure'],
      ['soon', 'soon', 'later'],
    ]);
  });

  test('a host gets three requests at a time', async () => {
    const waiting = [];
    const site = await startSite({
      slow(reply, _, state) {
        state.mostOpen = Math.max(state.mostOpen, waiting.push(reply));
        if (waiting.length === 3) setTimeout(() => waiting.splice(0).forEach((answer) => answer(200)), 30);
      },
    });
    const one = prober();
    await Promise.all(Array.from({ length: 9 }, (_, index) => one.probe(new URL(`slow?${index}`, site.url))));
    expect([site.hits.length, site.mostOpen]).toEqual([9, 3]);
  });

  test('a link that works is remembered for a week, and exempt ones are not asked for', async () => {
    const { url, hits } = await startSite();
    const page = `[a](${url}/200#x) <${url}/200>\n\n![b](${url}/404)\n\n<a href="${url}/410" data-no-link-check>c</a> ${url}/500 https://github.com/acme/widget/issues/1`;
    const [site, store] = [await plan({ 'README.md': page }, { ignore_links: '**/500' }), new Store()];
    const onDay = async (day) => {
      const { problems } = await judgeLinks(site, prober(), store, day * DAY_MS);
      expect(problems.map(formatProblem)).toEqual([`README.md:3 dead-link: "${url}/404" is not found (404).`]);
      return hits.splice(0).sort();
    };
    expect([await onDay(0), await onDay(6), await onDay(8)]).toEqual([['200', '404'], ['404'], ['200', '404']]);
  });

  test('the CLI asks only when told to, and keeps the results between runs', async () => {
    const { url, hits } = await startSite();
    const [repo, cache] = [makeFolder({ 'README.md': `${url}/200 ${url}/410` }), makeCache()];
    const check = async (...flags) => [
      (await runCli(['check', repo, ...flags], { cache })).code,
      hits.splice(0).sort(),
    ];
    const flags = ['--external-links', '--allowed-hosts', '127.0.0.1'];
    expect([await check(), await check(...flags), await check(...flags)]).toEqual([
      [0, []],
      [1, ['200', '410']],
      [1, ['410']],
    ]);
  });
});
