import { existsSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { VitePlugin } from '../confine.ts';
import { FILES, packageOf, type IslandJob } from './contract.ts';
import { standInFor } from './failures.ts';

/** There must be one copy of each. */
const FRAMEWORKS = /^(react|react-dom|vue|@vue\/(runtime-\w+|server-renderer|shared|reactivity))(\/|$)/;
const STYLESHEET = /\.(css|s[ac]ss)$/;
/** What is used as soon as it is imported, or as a value that no one calls. */
const NO_CODE = /\.(css|s[ac]ss|json|ya?ml|txt)$|\?\w+$|-loader!/;
const MEDIA = /\.(svg|png|jpe?g|gif|webp|avif|ico|mp[34]|webm|ogg|wav|pdf|woff2?)$/i;
const SECRET = /(^|\/)(\.git|\.env[^/]*)(\/|$)/i;
const ABSENT = '\0absent:';

/** Starts the id of an SVG file that the framework is to make a component of. `.js` ends it. */
export const SVG_COMPONENT = '\0svg:';

const slashed = (file: string): string => file.replaceAll('\\', '/');
const fileOf = (id: string): string => slashed(id).replace(/\?.*/s, '');
const below = (folder: string, file: string): string | undefined =>
  file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined;

function whyNotFound(specifier: string, isPath: boolean, isOfGenerator: boolean): string {
  if (isOfGenerator) return `it imports "${specifier}", a part of its generator that is not available`;
  if (isPath || /^[~#]|^@(site)?\//.test(specifier))
    return `it imports "${specifier}", which is not a file of the repository`;
  return `it needs the package "${packageOf(specifier)}", which is not installed`;
}

export type ImportJob = Pick<IslandJob, 'root' | 'imports' | 'origins'> &
  Partial<Pick<IslandJob, 'provided' | 'refused' | 'hasSvgComponents'>>;

/** What differs between the two Astro projects that compile a repository's code. */
export interface ImportRules {
  /** Matches the scratch project's files that hold the repository's code. */
  own: RegExp;
  /** Matches the specifiers that only the toolchain may answer. */
  toolchain: RegExp;
  /** The code was written for Astro: it may use Node's modules, and takes an image as an object. */
  isForAstro?: true;
  /** The file of a package, where Vite's own answer will not do. */
  findPackage?(specifier: string, importer: string, isForServer: boolean): Promise<string | undefined>;
}

const FOR_ISLANDS: ImportRules = { own: /^(repo|uses|provided)\//, toolchain: FRAMEWORKS };

/** Why a module cannot be had, if its id is that of a stand-in. */
export function whyAbsent(id: string): [reason: string, isUsedAtOnce: boolean] | undefined {
  return id.startsWith(ABSENT)
    ? (JSON.parse(Buffer.from(id.slice(ABSENT.length, -'.cjs'.length), 'hex').toString()) as [string, boolean])
    : undefined;
}

/**
 * Decides what each import of the project's code means: a staged file, a module of its generator, the framework, or a
 * package that is installed in the repository. Anything else is absent. `reads` gets the repository's files that are used.
 */
export function resolveImports(
  job: ImportJob,
  broken: Map<string, string>,
  reads: Set<string>,
  rules = FOR_ISLANDS,
): VitePlugin {
  const [here = '', root = '', toolchain = ''] = ['.', job.root, 'node_modules'].map((at) => slashed(realpathSync(at)));
  const inRepository = (file: string): string | undefined =>
    (below(here, file) ?? below(toolchain, file)) ? undefined : below(root, file);
  const isForbidden = (file: string): boolean => {
    const real = slashed(realpathSync(file));
    return (
      !(below(here, real) ?? below(toolchain, real)) && (!below(root, real) || SECRET.test(below(root, real) ?? ''))
    );
  };
  const absent = (reason: string, specifier: string): string =>
    `${ABSENT}${Buffer.from(JSON.stringify([reason, NO_CODE.test(specifier) || MEDIA.test(specifier)])).toString('hex')}.cjs`;
  const refusal = (file: string): string | undefined =>
    Object.entries(job.refused ?? {})
      .find(([pattern]) => below(here, file) && new RegExp(pattern).test(file))?.[1]
      .replace('%s', () => path.basename(file));
  const provided = (specifier: string): string | undefined => {
    const [start, folder] =
      Object.entries(job.provided ?? {}).find(([key]) =>
        key.endsWith('/') ? specifier.startsWith(key) : specifier === key,
      ) ?? [];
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
        const isOwn = rules.own.test(own ?? '');
        if ((!isOwn && !inRepository(from)) || /^(\0|data:|https?:|plugin-vue:)|\?vue&/.test(specifier)) return null;
        const resolve = (id: string, at: string): ReturnType<typeof this.resolve> =>
          this.resolve(id, at, { kind, skipSelf: true }).catch(() => null);
        if (specifier === 'react/jsx-runtime' && isOwn && !rules.isForAstro) return `${here}/react/jsx-runtime.ts`;
        if (rules.toolchain.test(specifier)) return resolve(specifier, `${here}/run.ts`);
        if (isBuiltin(specifier))
          return isOwn && !rules.isForAstro
            ? absent(`it imports Node's "${specifier}", which a component cannot use`, specifier)
            : null;

        const staged = job.imports[own ?? '']?.[specifier];
        const ours = staged ? `${here}/${staged}` : provided(specifier);
        const isPath = /^[./]/.test(specifier) || path.isAbsolute(specifier);
        const original = job.origins[own ?? ''] ? `${root}/${job.origins[own ?? '']}` : from;
        const isForServer = this.environment.name !== 'client';
        const installed = ours || isPath ? undefined : await rules.findPackage?.(specifier, original, isForServer);
        const known = ours ?? (installed && inRepository(installed) ? installed : undefined);
        const found = known
          ? await resolve(known, importer)
          : ((await resolve(specifier, isPath ? importer : original)) ?? (await resolve(specifier, `${here}/run.ts`)));
        if (found?.external || found?.id.startsWith('\0') || found?.id.startsWith('__vite')) return found;
        const file = fileOf(found?.id ?? '');
        if (!found || !existsSync(file)) return absent(whyNotFound(specifier, isPath, ours !== undefined), specifier);
        const reason = isForbidden(file)
          ? `it imports "${path.basename(file)}", which is outside the repository, or a secret`
          : (broken.get(file) ?? refusal(file));
        if (reason) return absent(reason, file);
        if (job.hasSvgComponents && found.id.endsWith('.svg') && /\.[jt]sx?$/.test(from) && below(here, file))
          return `${SVG_COMPONENT}${file}.js`;
        // Astro would make an object of an image, where other bundlers give its URL.
        return !rules.isForAstro && MEDIA.test(found.id) && !STYLESHEET.test(from) ? `${found.id}?url` : found;
      },
    },
    load: {
      order: 'pre',
      handler(id) {
        const why = whyAbsent(id);
        if (why) return { code: standInFor(...why), moduleType: 'js' };
        const file = fileOf(id);
        // A use is an entry, which nothing imports, so no stand-in has taken its place.
        if (broken.has(file) && below(`${here}/${FILES.uses}`, file)) {
          const code = `throw ${JSON.stringify({ reason: broken.get(file) }).replaceAll('<', '\\u003c')};\nexport default {};`;
          return file.endsWith('.vue') ? `<script>${code}</script>` : code;
        }
        const used = inRepository(file) ?? (file === `${here}/${FILES.pages}` ? FILES.pages : undefined);
        if (path.isAbsolute(file) && existsSync(file) && isForbidden(file))
          throw Object.assign(new Error('It is outside the repository, or a secret.'), { id });
        if (used) reads.add(used);
        return null;
      },
    },
  };
}
