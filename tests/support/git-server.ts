import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { git, makeFolder } from './repo.ts';
import { start, TOKEN } from './run.ts';

export const AUTHORIZATION = `basic ${Buffer.from(`x-access-token:${TOKEN}`).toString('base64')}`;

/** Serves a repository, with its LFS files, as the private `acme/widget`: only to a request with the token, once. */
export async function serveRepository(repo) {
  for (const key of ['allowFilter', 'allowAnySHA1InWant']) git(repo, 'config', `uploadpack.${key}`, 'true');
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, url);
    const body = await buffer(request);
    if (request.headersDistinct.authorization?.join() !== AUTHORIZATION)
      return response.writeHead(401, { 'www-authenticate': 'Basic realm="GitHub"' }).end();
    const [, oid] = /^\/lfs\/(\w+)$/.exec(pathname) ?? [];
    if (oid)
      return response.end(readFileSync(path.join(repo, '.git/lfs/objects', oid.slice(0, 2), oid.slice(2, 4), oid)));
    if (pathname.endsWith('/objects/batch')) {
      const objects = JSON.parse(body).objects.map((item) => ({
        ...item,
        actions: { download: { href: `${url}/lfs/${item.oid}` } },
      }));
      return response
        .writeHead(200, { 'content-type': 'application/vnd.git-lfs+json' })
        .end(JSON.stringify({ objects }));
    }
    const backend = spawn('git', ['http-backend'], {
      env: {
        PATH: process.env.PATH,
        GIT_PROJECT_ROOT: repo,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: request.headers['git-protocol'],
        PATH_INFO: pathname.replace('/acme/widget', '/.git'),
        QUERY_STRING: search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      },
    });
    backend.stdin.on('error', () => {}).end(body);
    const output = await buffer(backend.stdout);
    const split = output.indexOf('\r\n\r\n');
    response.writeHead(200, {
      'content-type': /content-type: (.*)/i.exec(output.toString('latin1', 0, split))?.[1] ?? '',
    });
    response.end(output.subarray(split + 4));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    url,
    stop: () => server.close().closeAllConnections(),
    /** As actions/checkout leaves it with `persist-credentials: false`. */
    async clone(...flags) {
      const folder = makeFolder();
      const args = [
        '-c',
        `http.extraheader=AUTHORIZATION: ${AUTHORIZATION}`,
        'clone',
        ...flags,
        `${url}/acme/widget`,
        folder,
      ];
      const { code, log } = await start('git', args, { env: { GIT_LFS_SKIP_SMUDGE: '1' } }).done;
      if (code !== 0) throw new Error(log);
      return folder;
    },
  };
}
