import { useMemo } from 'react';
import config from '../generated/docusaurus.config.ts';
import { useLanguage, withBase } from '../shared/addresses.ts';

interface Options {
  forcePrependBaseUrl?: boolean;
  absolute?: boolean;
}

export function useBaseUrlUtils(): { withBaseUrl(url: string, options?: Options): string } {
  const language = useLanguage();
  return useMemo(
    () => ({
      withBaseUrl(url, { forcePrependBaseUrl, absolute } = {}) {
        const path = withBase(url, language, forcePrependBaseUrl);
        return absolute && /^\/(?!\/)/.test(path) ? config.url + path : path;
      },
    }),
    [language],
  );
}

export default function useBaseUrl(url: string, options?: Options): string {
  return useBaseUrlUtils().withBaseUrl(url, options);
}
