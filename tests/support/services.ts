import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * GitHub's artifact, cache and Pages services, on loopback. `faults` maps the name of a call to a
 * function that may answer in its place, and returns true if it did.
 */
export async function startServices({
  cache = [],
  faults = {},
  pagesUrl = 'https://acme.github.io/widget/',
  pages = {},
} = {}) {
  const blobs = new Map();
  const blocks = new Map();
  const services = { artifacts: new Map(), cache, calls: [], restored: [], tokens: [] };
  const blobUrl = (name) => `${services.url}/account/blobs/${name}?sig=test`;

  const calls = {
    CreateArtifact: ({ name }) =>
      services.artifacts.has(name)
        ? [409, { code: 'already_exists', msg: 'an artifact with this name already exists on the workflow run' }]
        : [200, { ok: true, signed_upload_url: blobUrl('artifact') }],
    FinalizeArtifact({ name }) {
      services.artifacts.set(name, blobs.get('artifact'));
      return [200, { ok: true, artifact_id: '4242' }];
    },
    ListArtifacts: () => [
      200,
      {
        artifacts: [...services.artifacts.keys()].map((name) => ({
          name,
          database_id: '1',
          size: '1',
          workflow_run_backend_id: 'run',
          workflow_job_run_backend_id: 'job',
        })),
      },
    ],
    DeleteArtifact: ({ name }) => [200, { ok: services.artifacts.delete(name), artifact_id: '1' }],
    CreateCacheEntry: ({ key }) => [200, { ok: true, signed_upload_url: blobUrl(key) }],
    FinalizeCacheEntryUpload({ key, version }) {
      cache.push({ key, version, data: blobs.get(key) });
      return [200, { ok: true, entry_id: String(cache.length) }];
    },
    GetCacheEntryDownloadURL({ key, version }) {
      const entry = cache.findLast((item) => item.version === version && item.key.startsWith(key));
      if (!entry) return [200, { ok: false }];
      blobs.set(entry.key, entry.data);
      services.restored.push(entry.key);
      return [200, { ok: true, matched_key: entry.key, signed_download_url: blobUrl(entry.key) }];
    },
  };

  const putBlob = (name, query, body) => {
    if (query.get('comp') === 'block') blocks.set(name + query.get('blockid'), body);
    else if (query.get('comp') !== 'blocklist') blobs.set(name, body);
    else
      blobs.set(
        name,
        Buffer.concat([...String(body).matchAll(/<Latest>(.*?)</g)].map(([, id]) => blocks.get(name + id))),
      );
    return [201, Buffer.alloc(0)];
  };

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, services.url);
    const name = pathname.split('/').at(-1);
    const body = await buffer(request).catch(() => Buffer.alloc(0));
    const reply = (status, payload) => {
      const data = Buffer.isBuffer(payload) ? payload : Buffer.from(JSON.stringify(payload));
      response.writeHead(status, { 'content-type': 'application/json', 'content-length': data.length }).end(data);
      return true;
    };
    services.calls.push(name);
    if (faults[name]?.({ reply, request, attempt: services.calls.filter((call) => call === name).length })) return;
    if (request.method === 'POST') reply(...calls[name](JSON.parse(body)));
    else if (request.method === 'PUT') reply(...putBlob(name, searchParams, body));
    else if (name !== 'pages') reply(200, blobs.get(name));
    else {
      services.tokens.push(request.headers.authorization);
      reply(200, { html_url: pagesUrl, ...pages });
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  services.url = `http://127.0.0.1:${server.address().port}`;
  services.stop = () => server.close().closeAllConnections();
  return services;
}

/** Services that stop when the current test ends. */
export async function testServices(options) {
  const services = await startServices(options);
  onTestFinished(services.stop);
  return services;
}
