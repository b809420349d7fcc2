// What `useData`, `useRoute` and `useRouter` give.
import siteData from 'docs-action:site';
import { customRef, onMounted, shallowRef, toRef, type InjectionKey, type Ref } from 'vue';
import type { PageData } from '../../../template/islands/contract.ts';

interface Language {
  folder: string;
  localeIndex: string;
  label?: string;
  lang: string;
  dir: string;
  title: string;
  description: string;
  themeConfig: object;
}

interface Route {
  path: string;
  data: Record<string, unknown>;
  component: null;
}

export interface Router {
  route: Route;
  go(to?: string): Promise<void>;
}

export type Data = Record<string, Readonly<Ref<unknown>>>;

export const site = siteData as {
  base: string;
  docs: string;
  cleanUrls: boolean;
  languages: [Language, ...Language[]];
};
export const inBrowser = !import.meta.env.SSR;
export const dataSymbol: InjectionKey<Data> = Symbol();
export const routerSymbol: InjectionKey<Router> = Symbol();

interface BrowserValue<T> {
  onServer: T;
  read(): T;
  write(value: T): void;
  listen(changed: () => void): void;
}

/** A value that only a browser knows. It is the server's until the page is hydrated. */
function browserRef<T>({ onServer, read, write, listen }: BrowserValue<T>, hydrated: Promise<void>): Ref<T> {
  const state = shallowRef(onServer);
  const update = (): void => void (state.value = read());
  void hydrated.then(() => (update(), listen(update)));
  return customRef(() => ({
    get(): T {
      // A hook is what has an island hydrated.
      if (!inBrowser) onMounted(update);
      return state.value;
    },
    set: write,
  }));
}

const IS_DARK: BrowserValue<boolean> = {
  onServer: false,
  read: () => document.documentElement.dataset.theme === 'dark',
  write: (isDark) => (document.documentElement.dataset.theme = isDark ? 'dark' : 'light'),
  listen: (changed) =>
    new MutationObserver(changed).observe(document.documentElement, { attributeFilter: ['data-theme'] }),
};

const HASH: BrowserValue<string> = {
  onServer: '',
  read: () => location.hash,
  write: (hash) => (location.hash = hash),
  listen: (changed) => addEventListener('hashchange', changed),
};

export function dataOf(
  { file, path, title, frontMatter }: PageData,
  hydrated: Promise<void>,
): { data: Data; router: Router } {
  const relativePath = site.docs ? file.slice(site.docs.length + 1) : file;
  const { folder: _, ...language } =
    site.languages.find(({ folder }) => folder && relativePath.startsWith(`${folder}/`)) ?? site.languages[0];
  const description = frontMatter.description ?? '';
  const page = { title, description, frontmatter: frontMatter, headers: [], relativePath, filePath: relativePath };
  const locales = Object.fromEntries(
    site.languages.map(({ localeIndex, label, lang }) => [localeIndex, { label, lang }]),
  );
  const constants = {
    site: { ...language, base: site.base, cleanUrls: site.cleanUrls, head: [], locales },
    theme: language.themeConfig,
    page,
    frontmatter: frontMatter,
    params: undefined,
    title: title === language.title ? title : `${title} | ${language.title}`,
    description: description || language.description,
    lang: language.lang,
    dir: frontMatter.dir ?? language.dir,
    localeIndex: language.localeIndex,
  };
  const data: Data = {
    ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, toRef(() => value)])),
    isDark: browserRef(IS_DARK, hydrated),
    hash: browserRef(HASH, hydrated),
  };
  const go = async (to = path): Promise<void> => (inBrowser ? location.assign(to) : undefined);
  return { data, router: { route: { path, data: page, component: null }, go } };
}
