import type { Visibility } from '../../markdown/front-matter/visibility.ts';
import { scanTags } from '../../markdown/raw-html/html-tags.ts';
import { codeTester } from '../../markdown/traversal/outside-code.ts';
import { asRecord, asText } from '../../text/loose-values.ts';

/** What the content of a robots tag makes of a page. */
export function visibilityByRobots(content: unknown): Visibility | undefined {
  return /\b(noindex|none)\b(?<!:\s*none)/i.test(asText(content) ?? '') ? 'unlisted' : undefined;
}

/** What some `<meta>` tags make of a page, given the attributes of each. */
export function visibilityByMeta(tags: unknown[]): Visibility | undefined {
  return tags
    .map(asRecord)
    .filter(({ name }) => asText(name)?.toLowerCase() === 'robots')
    .map(({ content }) => visibilityByRobots(content))
    .find(Boolean);
}

/** What the `<meta>` tags that are written in HTML or Markdown, outside code, make of a page. */
export function visibilityByMarkup(source: string): Visibility | undefined {
  const isCode = codeTester(source, false);
  const tags = [...source.matchAll(/<meta\b[^<>]*\brobots\b[^<>]*>/gi)]
    .filter(({ index }) => !isCode(index))
    .flatMap(([tag]) => scanTags(tag));
  return visibilityByMeta(
    tags.map(({ attributes }) => Object.fromEntries(attributes.map(({ name, value }) => [name, value]))),
  );
}
