// What the action tells these modules: `docs-action:site` and `docs-action:pages`.

export interface SiteData {
  /** `baseUrl` is that of the default language. */
  siteConfig: Record<string, unknown> & { title: string; url: string; baseUrl: string; themeConfig: object };
  /** The default first. */
  languages: LanguageData[];
  /** For each language, the messages of its `code.json`. */
  translations: Record<string, Record<string, string>>;
  /** By the id of each docs plugin. Routes start below the base and the language. */
  docs: Record<string, { route: string; versions: VersionData[] }>;
}

export interface LanguageData {
  name: string;
  /** What its URLs start with. It may be empty. */
  prefix: string;
  htmlLang: string;
  label: string;
  direction: string;
}

export interface VersionData {
  name: string;
  label: string;
  isLast: boolean;
  route: string;
}

/** By the id of each docs plugin, and the name of each version. */
export type PagesData = Record<string, Record<string, { mainDocId: string; docs: { id: string; route: string }[] }>>;
