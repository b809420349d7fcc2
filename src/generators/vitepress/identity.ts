import type { Setting } from '../../repository/scripts/setting.ts';
import type { ExistingSite } from '../existing-site.ts';
import { firstKnown, languageOf } from '../script-config.ts';

/** What the locale at the top of the site says comes before what the whole site does. */
export function readIdentity(locale: Setting, ofSite: (key: string) => Setting): ExistingSite['identity'] {
  const read = (key: string): Setting => firstKnown(locale.get(key), ofSite(key));
  return { title: read('title').text(), description: read('description').text(), language: languageOf(read('lang')) };
}
