import { existsSync } from 'node:fs';
import path from 'node:path';

export function findProgram(name) {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, file))
    .find((candidate) => existsSync(candidate));
}

export function findChromium() {
  return [
    process.env.CHROME_PATH,
    ...['google-chrome', 'chromium', 'chromium-browser'].map(findProgram),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    path.join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
  ].find((candidate) => candidate && existsSync(candidate));
}
