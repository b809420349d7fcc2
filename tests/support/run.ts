import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { extract } from 'tar-stream';
import { parse } from 'yaml';
import { makeCache, makeFolder, PROJECT, read, write } from './repo.ts';
import { startServices } from './services.ts';

export const TOKEN = 'ghs_testtokentesttoken';
export const RUNTIME_TOKEN = `e30.${Buffer.from('{"scp":"Actions.Results:run:job"}').toString('base64url')}.signature`;
const CLI = path.join(PROJECT, 'dist/cli/index.js');

export function start(command, args, { env = {}, ...options } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB_|ACTIONS_|RUNNER_|INPUT_|NODE_ENV$)/.test(name),
  );
  const child = spawn(command, args, { ...options, env: { ...Object.fromEntries(inherited), ...env } });
  const running = { child, log: '', stdout: '' };
  child.stdout.on('data', (data) => ((running.log += data), (running.stdout += data)));
  child.stderr.on('data', (data) => (running.log += data));
  running.done = once(child, 'close').then(([code]) => ({ code, log: running.log, stdout: running.stdout }));
  return running;
}

export function startCli(args, { cache = makeCache(), env, ...options } = {}) {
  return start(process.execPath, [CLI, ...args], { ...options, env: { DOCS_ACTION_CACHE: cache, ...env } });
}

export const runCli = (args, options) => startCli(args, options).done;

/** Builds with the CLI, and throws its log if that fails. */
export async function build(repo, flags = [], options = {}) {
  const site = makeFolder();
  const result = await runCli(['build', repo, '--output', site, ...flags], options);
  if (result.code !== 0) throw new Error(result.log);
  return { ...result, site };
}

/** A RUNNER_TEMP that already has the toolchains, as in the second build of a job. */
export function warmRunnerTemp() {
  const temp = makeFolder();
  makeCache(path.join(temp, 'docs-action'));
  return temp;
}

/** Starts the bundled action as the runner does. */
export function startAction(
  repo,
  services,
  { inputs = {}, env = {}, temp = warmRunnerTemp(), action = PROJECT, wrap = [], payload = {} } = {},
) {
  const event = { repository: { description: 'Widgets for everyone', default_branch: 'main' }, ...payload };
  const job = makeFolder({ output: '', summary: '', 'event.json': JSON.stringify(event) });
  const metadata = parse(read(PROJECT, 'action.yml'));
  const defaults = Object.entries(metadata.inputs).map(([name, input]) => [name, input.default ?? '']);
  const values = { ...Object.fromEntries(defaults), token: TOKEN, ...inputs };
  const [command, ...args] = [...wrap, process.execPath, path.join(action, metadata.runs.main)];
  const running = start(command, args, {
    cwd: repo,
    env: {
      ...Object.fromEntries(Object.entries(values).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      GITHUB_WORKSPACE: repo,
      GITHUB_REPOSITORY: 'acme/widget',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_EVENT_NAME: 'push',
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_API_URL: services.url,
      GITHUB_EVENT_PATH: path.join(job, 'event.json'),
      GITHUB_OUTPUT: path.join(job, 'output'),
      GITHUB_STEP_SUMMARY: path.join(job, 'summary'),
      RUNNER_TEMP: temp,
      ACTIONS_RESULTS_URL: `${services.url}/`,
      ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN,
      ACTIONS_CACHE_SERVICE_V2: 'true',
      ...env,
    },
  });
  running.done = running.done.then(async ({ code, log }) => {
    const commands = (name) => log.split(/\r?\n/).filter((line) => line.startsWith(`::${name}`));
    const artifact = services.artifacts.get(values.artifact_name);
    const outputs = [...read(job, 'output').matchAll(/^(\w+)<<(\S+)\r?\n(.*?)\r?\n\2/gms)];
    return {
      code,
      log: log.replace(/^::debug::.*\r?\n/gm, ''),
      services,
      errors: commands('error'),
      warnings: commands('warning'),
      summary: read(job, 'summary'),
      outputs: Object.fromEntries(outputs.map(([, name, , value]) => [name, value])),
      ...(artifact && (await unpack(artifact))),
    };
  });
  return running;
}

export async function runAction(repo, { services, ...options } = {}) {
  const own = services ?? (await startServices());
  try {
    return await startAction(repo, own, options).done;
  } finally {
    if (!services) own.stop();
  }
}

async function unpack(artifact) {
  const zip = unzipSync(artifact);
  const site = makeFolder();
  const headers = [];
  const tar = extract();
  tar.end(Buffer.from(zip['artifact.tar']));
  for await (const entry of tar) {
    headers.push(entry.header);
    const content = await buffer(entry);
    if (entry.header.type === 'file') write(site, { [entry.header.name]: content });
  }
  return { site, headers, zipped: Object.keys(zip) };
}
