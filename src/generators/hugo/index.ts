import { redirectsIn } from '../../markdown/front-matter/page-meta.ts';
import { asBoolean, asList, asNumber, asText } from '../../text/loose-values.ts';
import type { Generator } from '../generator.ts';
import { readHugoSite } from './config.ts';
import { headingAttributes, headingIds } from './heading-ids.ts';
import { HUGO, type PageSettings } from './page-settings.ts';
import { isHugosOwn } from './settings.ts';
import { shortcodes } from './shortcodes.ts';

const CONTENT = /(^|\/)content(\/[^/]+)?$/;

export const hugo: Generator = {
  name: HUGO,
  configuredIn: readHugoSite,
  conventions: {
    isInternal: isHugosOwn,
    staticFolders: (docs) => (CONTENT.test(docs) ? [docs.replace(CONTENT, '$1static')] : []),
  },
  syntax: {
    dialects: [shortcodes, headingAttributes],
    headingIds,
    convertFrontMatter({ values }, context) {
      const settings = context.settingsOf<PageSettings>(HUGO);
      if (settings?.buildsDrafts)
        for (const [key, value] of Object.entries(values))
          if (/^(draft|published)$/i.test(key) && asBoolean(value) !== undefined) delete values[key];
      // A translation often repeats its original's aliases, so its own are made only where they are free.
      if (!settings?.isTranslation) return [];
      context.facts.hugoAliases = asList(values.aliases);
      delete values.aliases;
      return [];
    },
    readMeta: (front) => ({
      label: asText(front.values.linkTitle ?? front.values.linktitle),
      order: asNumber(front.values.weight ?? front.values.Weight),
      redirects: redirectsIn(front, 'aliases'),
    }),
  },
};
