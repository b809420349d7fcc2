import { existsSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { VitePlugin } from '../confine.ts';
import { FILES, type IslandJob } from './contract.ts';
import { standInFor } from './failures.ts';

/** There must be one copy of each. */
const FRAMEWORKS = /^(react|react-dom|vue|@vue\/(runtime-\w+|server-renderer|shared|reactivity))(\/|$)/;
const STYLESHEET = /\.(css|s[ac]ss)$/;
const MEDIA = /\.(svg|png|jpe?g|gif|webp|avif|ico|mp[34]|webm|ogg|wav|pdf|woff2?)$/i;
const SECRET = /(^|\/)(\.git|\.env[^/]*)(\/|$)/i;
const ABSENT = '\0absent:';

/** Starts the id of an SVG file that the framework is to make a component of. `.js` ends it. */
export const SVG_COMPONENT = '\0svg:';

const slashed = (file: string): string => file.replaceAll('\\', '/');
const fileOf = (id: string): string => slashed(id).replace(/\?.*/s, '');
const below = (folder: string, file: string): string | undefined =>
  file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined;

function packageOf(specifier: string): string {
  return /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
}

/**
 * Decides what each import of the project's code means: a staged file, a module of its generator, the framework, or a
 * package that is installed in the repository. Anything else is absent. `reads` gets the repository's files that are used.
 */
export function resolveImports(job: IslandJob, broken: Map<string, string>, reads: Set<string>): VitePlugin {
  const [here = '', root = '', toolchain = ''] = ['.', job.root, 'node_modules'].map((at) => slashed(realpathSync(at)));
  const inRepository = (file: string): string | undefined =>
    (below(here, file) ?? below(toolchain, file)) ? undefined : below(root, file);
  const absent = (reason: string, specifier: string): string =>
    `${ABSENT}${Buffer.from(JSON.stringify([reason, STYLESHEET.test(specifier)])).toString('hex')}.cjs`;
  const provided = (specifier: string): string | undefined => {
    const [start, folder] = Object.entries(job.provided).find(([key]) => specifier.startsWith(key)) ?? [];
    return start === undefined ? undefined : `${here}/${FILES.provided}/${folder}${specifier.slice(start.length)}`;
  };

  return {
    name: 'docs-action-imports',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      async handler(specifier, importer = '', { kind }) {
        if (/^docs-action:(site|pages)$/.test(specifier)) return `${here}/${specifier.split(':')[1]}.json`;
        const from = fileOf(importer);
        const own = below(here, from);
        const isOwn = /^(repo|uses|provided)\//.test(own ?? '');
        if ((!isOwn && !inRepository(from)) || /^(\0|data:|https?:|plugin-vue:)|\?vue&/.test(specifier)) return null;
        const resolve = (id: string, at: string): ReturnType<typeof this.resolve> =>
          this.resolve(id, at, { kind, skipSelf: true }).catch(() => null);
        if (FRAMEWORKS.test(specifier)) return resolve(specifier, `${here}/run.ts`);
        if (isBuiltin(specifier))
          return isOwn ? absent(`it imports Node's "${specifier}", which a component cannot use`, specifier) : null;

        const staged = job.imports[own ?? '']?.[specifier];
        const ours = staged ? `${here}/${staged}` : provided(specifier);
        const isPath = /^[./]/.test(specifier) || path.isAbsolute(specifier);
        const original = job.origins[own ?? ''] ? `${root}/${job.origins[own ?? '']}` : from;
        const found = ours
          ? await resolve(ours, importer)
          : ((await resolve(specifier, isPath ? importer : original)) ?? (await resolve(specifier, `${here}/run.ts`)));
        if (found?.external || found?.id.startsWith('\0') || found?.id.startsWith('__vite')) return found;
        const file = fileOf(found?.id ?? '');
        if (!found || !existsSync(file))
          return absent(
            ours
              ? `it imports "${specifier}", a part of its generator that is not available`
              : isPath || /^[~#]|^@(site)?\//.test(specifier)
                ? `it imports "${specifier}", which is not a file of the repository`
                : `it needs the package "${packageOf(specifier)}", which is not installed`,
            specifier,
          );
        const reason = broken.get(file);
        if (reason) return absent(reason, file);
        if (job.hasSvgComponents && found.id.endsWith('.svg') && /\.[jt]sx?$/.test(from) && below(here, file))
          return `${SVG_COMPONENT}${file}.js`;
        // Astro would make an object of an image, where other bundlers give its URL.
        return MEDIA.test(found.id) && !STYLESHEET.test(from) ? `${found.id}?url` : found;
      },
    },
    load: {
      order: 'pre',
      handler(id) {
        if (id.startsWith(ABSENT)) {
          const written = Buffer.from(id.slice(ABSENT.length, -'.cjs'.length), 'hex').toString();
          return { code: standInFor(...(JSON.parse(written) as [string, boolean])), moduleType: 'js' };
        }
        const file = fileOf(id);
        const used = inRepository(file) ?? (file === `${here}/${FILES.pages}` ? FILES.pages : undefined);
        const isKnown = (below(here, file) ?? below(toolchain, file) ?? used) !== undefined;
        if (path.isAbsolute(file) && existsSync(file) && (!isKnown || SECRET.test(used ?? '')))
          throw Object.assign(new Error('It is outside the repository, or a secret.'), { id });
        if (used) reads.add(used);
        return null;
      },
    },
  };
}
