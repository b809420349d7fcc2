import * as site from 'docs-action:site';
import type { ReactNode } from 'react';
import { languageAt, useLanguage } from '../shared/addresses.ts';
import type { LanguageData, SiteData } from '../shared/data.ts';
import { textOf } from '../shared/text-of.ts';
import { interpolate, type Values } from './Interpolate.ts';

/** In a browser, the language that was last rendered. */
let rendered: LanguageData | undefined;

/** `translate` is no hook. It may be called in a handler, or as a module loads, and all languages share a module. */
function currentLanguage(): LanguageData {
  try {
    const language = useLanguage();
    if (!import.meta.env.SSR) rendered = language;
    return language;
  } catch {
    return rendered ?? languageAt();
  }
}

export function translate({ id, message }: { id?: string; message?: string }, values?: Values): ReactNode {
  const messages = (site as SiteData).translations[currentLanguage().name] ?? {};
  const key = id ?? message ?? '';
  return interpolate((Object.hasOwn(messages, key) ? messages[key] : message) ?? key, values);
}

export default function Translate(props: { id?: string; children?: ReactNode; values?: Values }): ReactNode {
  return translate({ id: props.id, message: textOf(props.children) || undefined }, props.values);
}
