import { languageTag } from '../../text/language-tags.ts';
import { asText } from '../../text/loose-values.ts';

/** The first of a configuration's values that names a language, as a BCP 47 tag. */
export function firstLanguage(...values: unknown[]): string | undefined {
  return values.map((value) => languageTag(asText(value) ?? '')).find(Boolean);
}
