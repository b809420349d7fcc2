import type { Store } from '../cache/store.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import { docsPath } from '../pages/describe-page.ts';
import { findLocales, type FoundLocales } from '../pages/locales.ts';
import { languageTag } from '../text/language-tags.ts';
import type { Inputs } from './inputs.ts';

/** The site's languages. The `lang` input comes before the existing site's word. */
export function localesOf(
  { sources, options, config }: Inputs,
  pages: Map<string, ParsedPage>,
  store?: Store,
): FoundLocales {
  const { identity, configFile = 'its configuration' } = sources.existing;
  const configured = languageTag(identity.language ?? '');
  const named = [
    { lang: options.lang ?? '', by: '"lang"' },
    { lang: configured ?? '', by: configFile },
  ].find(({ lang }) => lang);
  const inDocs = [...pages].filter(([file]) => file !== sources.home || pages.size === 1);
  return findLocales(
    new Map(inDocs.map(([file, page]) => [docsPath(sources, file), page])),
    config,
    named,
    sources.existing.locales,
    store,
  );
}
