import type { Visibility } from '../../markdown/front-matter/visibility.ts';
import { asList, asText } from '../../text/loose-values.ts';
import { isOff, isOn } from './front-matter.ts';
import { valueAt, type Values } from './settings.ts';

/** Docsy's, Hextra's, Book's and PaperMod's. */
const UNSEARCHED = ['.exclude_search', '.excludesearch', '.booksearchexclude', '.searchhidden'];
const NOINDEX = ['.noindex', '.robotsnoindex'];

/** How far a page is shown, by its `flattened` front matter and what cascades to it. */
export function visibilityIn(values: Values): Visibility {
  const list = valueAt(values.build, 'list');
  const isUnlisted =
    list === 'never' ||
    isOff(list) ||
    isOn(valueAt(values.sitemap, 'disable')) ||
    NOINDEX.some((key) => isOn(values[key])) ||
    asList(values['.robots']).some((rules) => /\b(noindex|none)\b/i.test(rules));
  if (isUnlisted) return 'unlisted';
  // A search index is made from the site's list of pages, which a page that is listed locally is not in.
  return asText(list) === 'local' || UNSEARCHED.some((key) => isOn(values[key])) ? 'unsearched' : 'listed';
}
