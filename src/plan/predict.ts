import { Assets } from '../pages/assets.ts';
import { detectLanguage } from '../pages/detect-language.ts';
import type { Settings } from '../template/contract.ts';
import { createSettings } from './settings.ts';
import { localesOf } from './site-locales.ts';
import type { SiteRequest } from './site-request.ts';
import { stagingFor } from './staging.ts';

const SAMPLE_PAGES = 8;

/**
 * What the plan's settings and staged files will probably be, before any page is parsed. A wrong guess
 * only wastes work. There is none for a site whose pages are part of what Astro compiles.
 */
export function predictSettings(
  request: SiteRequest,
): { settings: Settings; files: Map<string, Buffer | string> } | undefined {
  const { inputs } = request;
  const { repo, sources, options, config } = inputs;
  if (config.plugins?.length || sources.pages.some((file) => /\.(mdx|mdoc)$/i.test(file))) return undefined;
  const step = Math.ceil(sources.pages.length / SAMPLE_PAGES);
  const samples = sources.pages
    .filter((_, index) => index % step === 0)
    .map((file) => ({
      html: (repo.bytes(file)?.toString('utf8', 0, 5000) ?? '').replace(/```[^]*?```|\]\(.*?\)/g, ' '),
    }));
  const lang = options.lang ?? (sources.existing.identity.language ? undefined : detectLanguage(samples));
  const { locales } = localesOf({ ...inputs, options: { ...options, lang } }, new Map());
  const staging = stagingFor(request);
  return { settings: createSettings(request, locales, new Assets(repo, sources, []), staging), files: staging.files };
}
