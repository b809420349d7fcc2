import * as site from 'docs-action:site';
import { useMemo } from 'react';
import siteConfig from '../generated/docusaurus.config.ts';
import { useLanguage } from '../shared/addresses.ts';
import type { SiteData } from '../shared/data.ts';

export default function useDocusaurusContext(): object {
  const { name } = useLanguage();
  return useMemo(() => {
    const { languages } = site as SiteData;
    const i18n = {
      currentLocale: name,
      defaultLocale: languages[0]?.name,
      locales: languages.map((language) => language.name),
      localeConfigs: Object.fromEntries(languages.map((language) => [language.name, language])),
    };
    return { siteConfig, i18n, siteMetadata: { pluginVersions: {} }, globalData: {}, codeTranslations: {} };
  }, [name]);
}
