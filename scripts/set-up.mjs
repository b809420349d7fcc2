// Installs whatever the tests need and the machine lacks. It is JavaScript because it runs before Node 24 is there.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { findChromium, findProgram } from './find-program.mjs';

const run = (command) =>
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });

const hasTikz = () => spawnSync('kpsewhich', ['tikz.sty']).status === 0;

const stamp = 'node_modules/.installed-lockfile';
const lockfile = readFileSync('package-lock.json', 'utf8');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfile) {
  run('npm ci --include=dev');
  writeFileSync(stamp, lockfile);
}

const missing = [
  findChromium() ? [] : ['chromium'],
  findProgram('git-lfs') ? [] : ['git-lfs'],
  findProgram('dvisvgm') && hasTikz() ? [] : ['texlive-latex-base', 'texlive-pictures', 'dvisvgm'],
].flat();
if (missing.length > 0 && findProgram('apt-get')) {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  run(`${sudo}apt-get update -qq && ${sudo}apt-get install -qq --yes --no-install-recommends ${missing.join(' ')}`);
}
if (!findChromium()) {
  console.error('The tests need Chromium or Chrome. Install one, or set CHROME_PATH.');
  process.exit(1);
}
