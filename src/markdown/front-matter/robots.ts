// The robots tag, in the form that Starlight's `head` has.
import { asRecord, asText } from '../../text/loose-values.ts';

function isRobotsTag(element: unknown): boolean {
  const { tag, attrs } = asRecord(element);
  return tag === 'meta' && asText(asRecord(attrs).name)?.toLowerCase() === 'robots';
}

function elementsOf(head: unknown): unknown[] {
  return Array.isArray(head) ? head : [];
}

function directivesIn(head: unknown): string[] {
  return elementsOf(head)
    .filter(isRobotsTag)
    .flatMap((element) => asText(asRecord(asRecord(element).attrs).content)?.split(',') ?? [])
    .map((directive) => directive.trim());
}

export function saysNoindex(head: unknown): boolean {
  return directivesIn(head).some((directive) => /^none$|\bnoindex\b/i.test(directive));
}

/** Leaves one robots tag, which says `noindex` and whatever else the author's tags said. */
export function withNoindex(head: unknown): unknown[] {
  const others = directivesIn(head).filter((directive) => !/^((no)?index|all|)$/i.test(directive));
  const content = [...new Set(['noindex', ...others])].join(', ');
  return [
    ...elementsOf(head).filter((element) => !isRobotsTag(element)),
    { tag: 'meta', attrs: { name: 'robots', content } },
  ];
}
