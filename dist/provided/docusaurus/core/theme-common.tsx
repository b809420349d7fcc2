import { useEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import config from '../generated/docusaurus.config.ts';
import { useLanguage } from '../shared/addresses.ts';
import Head from './Head.tsx';

export { default as Details } from '../theme/Details.tsx';

type ColorMode = 'light' | 'dark';

function onThemeChange(listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

/** Does what Starlight's picker does. With no mode, the system's is followed. */
function setColorMode(mode: ColorMode | null): void {
  const system = matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark';
  document.documentElement.dataset.theme = mode ?? system;
  localStorage.setItem('starlight-theme', mode ?? '');
  const { StarlightThemeProvider } = window as { StarlightThemeProvider?: { updatePickers(theme: string): void } };
  StarlightThemeProvider?.updatePickers(mode ?? 'auto');
}

export function useColorMode(): { colorMode: ColorMode; [other: string]: unknown } {
  const colorMode = useSyncExternalStore<ColorMode>(
    onThemeChange,
    () => (document.documentElement.dataset.theme === 'dark' ? 'dark' : 'light'),
    () => 'light',
  );
  return { colorMode, colorModeChoice: colorMode, isDarkTheme: colorMode === 'dark', setColorMode };
}

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

export function useWindowSize({ desktopBreakpoint = 996 } = {}): string {
  return useSyncExternalStore(
    onResize,
    () => (innerWidth > desktopBreakpoint ? 'desktop' : 'mobile'),
    () => 'ssr',
  );
}

export function useThemeConfig(): object {
  return config.themeConfig;
}

export function usePrevious<T>(value: T): T | undefined {
  const previous = useRef<T>(undefined);
  useEffect(() => void (previous.current = value));
  return previous.current;
}

/** A message has a form for each plural category of its language, with `|` between them. */
export function usePluralForm(): { selectMessage(count: number, message: string): string | undefined } {
  const rules = new Intl.PluralRules(useLanguage().htmlLang);
  const used: string[] = rules.resolvedOptions().pluralCategories;
  const order = ['zero', 'one', 'two', 'few', 'many', 'other'].filter((category) => used.includes(category));
  return {
    selectMessage(count, message) {
      const forms = message.split('|');
      return forms[order.indexOf(rules.select(count))] ?? forms.at(-1);
    },
  };
}

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

export function PageMetadata(props: { title?: string; description?: string; children?: ReactNode }): ReactNode {
  return (
    <Head>
      <title>{props.title}</title>
      <meta name="description" content={props.description} />
      {props.children}
    </Head>
  );
}

/** The root element is the frame's, so the class is put around the children. */
export function HtmlClassNameProvider(props: { className?: string; children?: ReactNode }): ReactNode {
  return <div {...props} />;
}
