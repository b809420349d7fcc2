import { DataError, parseJson, parseToml, parseYaml } from '../../repository/data-formats.ts';
import { asBoolean, asNumber } from '../../text/loose-values.ts';
import { lowerKeys, type Values } from './settings.ts';

const FENCED = /^\s*(---|\+\+\+)[ \t]*\r?\n([^]*?)^\1/m;
const BARE_JSON = /^\s*\{\s*"[^]*?(?:\n\}|\}(?=[ \t]*(?:\r?\n\r?\n|\s*$)))/;
const DECIDING_KEY = /\b(draft|published|(publish|pub|expiry|unpublish)?date|headless|_?build|cascade)["']?\s*[:=\].]/i;

/** Go takes `1` and `"t"` for true. */
export function isOn(value: unknown): boolean {
  return asBoolean(value) ?? (/^t$/i.test(String(value)) || Boolean(asNumber(value)));
}

export function isOff(value: unknown): boolean {
  return asBoolean(value) === false || /^[0f]$/i.test(String(value));
}

export function hasFrontMatter(text: string): boolean {
  return /^\s*(---|\+\+\+|\{\s*")/.test(text);
}

/**
 * A page's front matter, with its keys in lower case. Nothing if it cannot be read and may have withheld the page.
 * Other front matter that cannot be read is reported when its page is.
 */
export function readFront(text: string): Values | undefined {
  if (text.startsWith('#+'))
    return lowerKeys(
      Object.fromEntries([...text.matchAll(/^#\+(\w+):(.*)/gm)].map(([, key, value]) => [key, value?.trim()])),
    );
  const fenced = FENCED.exec(text);
  const [, fence, content = BARE_JSON.exec(text)?.[0] ?? ''] = fenced?.index === 0 ? fenced : [];
  if (content.trim() === '') return {};
  try {
    return lowerKeys(fence === '+++' ? parseToml(content) : fence ? parseYaml(content) : parseJson(content));
  } catch (error) {
    if (error instanceof DataError) return DECIDING_KEY.test(content) ? undefined : {};
    throw error;
  }
}
