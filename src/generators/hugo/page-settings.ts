import { asText } from '../../text/loose-values.ts';
import { isOn } from './front-matter.ts';
import type { Language } from './languages.ts';
import { valueAt } from './settings.ts';

export const HUGO = 'Hugo';

/** What reading a page needs from the configuration. */
export interface PageSettings {
  /** The folder of the site, and that of the page's language. */
  folder: string;
  content: string;
  /** `github`, `github-ascii` or `blackfriday`. */
  idType?: string;
  params: unknown;
  isTranslation: boolean;
  buildsDrafts: boolean;
}

export function pageSettings(folder: string, language: Language, main: Language): PageSettings {
  const { content, values } = language;
  const parser = valueAt(values, 'markup.goldmark.parser');
  const idType = asText(valueAt(parser, 'autoIDType') ?? valueAt(parser, 'autoHeadingIDType'));
  return {
    folder,
    content,
    idType,
    params: values.params,
    isTranslation: language !== main,
    buildsDrafts: isOn(values.builddrafts),
  };
}
