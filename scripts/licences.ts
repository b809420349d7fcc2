import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** The notices of the packages that modules come from. Those of ncc leave out what is imported later. */
export function licencesOf(modules: string[]): string {
  const folders = modules.flatMap((id) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? []);
  const notices = [...new Set([...folders, 'node_modules/@shikijs/langs'])].map((folder) => {
    const file = readdirSync(folder)
      .sort()
      .find((name) => /^licen[cs]e/i.test(name));
    const { name, license = '' } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as Record<
      string,
      string
    >;
    return `${name}\n${license}\n${file ? readFileSync(path.join(folder, file), 'utf8') : ''}`.replaceAll('\r\n', '\n');
  });
  return [...new Set(notices)].sort().join('\n');
}
