import { isAmbiguousLanguage, languageTag, namesLanguage } from '../text/language-tags.ts';
import { joinPath, within } from '../text/paths.ts';
import { tally } from '../text/tally.ts';

/** A page whose name ends in a language, such as `guide/setup.fr.md`. */
interface Suffixed {
  file: string;
  /** Its path in the docs, without the language and the extension. */
  stem: string;
  suffix: string;
  extension: string;
}

const SUFFIXED = /^(.*[^/])\.([a-z]{2,3}(?:[-_]\w+){0,2})(\.\w+)$/i;

/**
 * The paths in the docs that translations beside their originals stand for: `setup.fr.md` is `fr/setup.md`.
 * Where no original goes without a suffix, those in the `main` language take that place.
 */
export function placeTranslations(docs: string, pages: string[], main = 'en'): Map<string, string> {
  const paths = new Map(pages.flatMap((file) => (within(docs, file) ? [[file, within(docs, file) ?? '']] : [])));
  const suffixed = [...paths].flatMap(([file, path]): Suffixed[] => {
    const [, stem = '', suffix = '', extension = ''] = SUFFIXED.exec(path) ?? [];
    return namesLanguage(suffix) ? [{ file, stem, suffix, extension }] : [];
  });
  const plain = new Set([...paths.values()].map((path) => path.replace(/\.\w+$/, '')));
  const perStem = new Map(tally(suffixed.map(({ stem }) => stem)));
  const paired = suffixed.filter(({ stem }) => plain.has(stem) || (perStem.get(stem) ?? 0) > 1);

  const suffixes = [...new Set(paired.map(({ suffix }) => suffix))].filter(
    (suffix) => paired.filter((page) => page.suffix === suffix).length > Number(isAmbiguousLanguage(suffix)),
  );
  const primary = (tag: string): string | undefined => languageTag(tag)?.split('-')[0];
  const unrivalled = suffixes.filter(
    (suffix) => !paired.some((page) => page.suffix === suffix && plain.has(page.stem)),
  );
  const original = unrivalled.find((suffix) => primary(suffix) === primary(main));
  return new Map(
    suffixed
      .filter(({ suffix }) => suffixes.includes(suffix))
      .map(({ file, stem, suffix, extension }) => [
        file,
        joinPath(suffix === original ? '' : suffix, stem + extension),
      ]),
  );
}
