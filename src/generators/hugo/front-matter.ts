import { DataError, parseJson, parseToml, parseYaml } from '../../repository/data-formats.ts';
import { asBoolean, asNumber } from '../../text/loose-values.ts';
import { lowerKeys, type Values } from './settings.ts';

/** The first key may stand on the line of the fence. */
const FENCED = /^\s*(---|\+\+\+)[ \t]*([^]*?)\n\1/;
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
  const [, fence, content = leadingObject(text)] = FENCED.exec(text) ?? [];
  if (content.trim() === '') return {};
  try {
    if (!fence) return lowerKeys(parseJson(content));
    return lowerKeys(fence === '+++' ? parseToml(`${content}\n`) : parseYaml(`${content}\n`));
  } catch (error) {
    if (error instanceof DataError) return DECIDING_KEY.test(content) ? undefined : {};
    throw error;
  }
}

/** The JSON object that a text starts with, up to the brace that closes it. */
function leadingObject(text: string): string {
  if (!/^\s*\{\s*"/.test(text)) return '';
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^"\\\n])*"|[{}]/g)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) return text.slice(0, index + 1);
  }
  return text;
}
