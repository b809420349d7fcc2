import { existsSync, mkdirSync, mkdtempSync, rmdirSync } from 'node:fs';
import path from 'node:path';
import type { Site } from './site.ts';

/** The site as the disk of a folder can hold it. The folder is made if need be. */
export function fitToDisk(site: Site, folder: string): Site {
  mkdirSync(folder, { recursive: true });
  const fitted = withoutCaseTwins(site);
  return fitted.size < site.size && ignoresCase(folder) ? fitted : site;
}

/** Of names that differ only in case, the first stays. A page comes before the redirect to it, which would replace it. */
export function withoutCaseTwins(site: Site): Site {
  const seen = new Set<string>();
  return new Map([...site].filter(([name]) => !seen.has(name.toLowerCase()) && seen.add(name.toLowerCase())));
}

function ignoresCase(folder: string): boolean {
  const probe = mkdtempSync(path.join(folder, 'case-'));
  const ignores = existsSync(path.join(folder, path.basename(probe).toUpperCase()));
  rmdirSync(probe);
  return ignores;
}
