import type { Root as HtmlRoot } from 'hast';
import type { RootContent } from 'mdast';
import type { Location } from '../../report/problem.ts';
import type { PageContext } from '../context.ts';
import { withoutFrontMatter } from '../front-matter/front-matter.ts';
import { depthOf, labelOf } from '../html/headings.ts';
import type { GeneratedPart } from '../parsed-page.ts';
import { sourcesByLine, withoutSourceLinks } from './source-links.ts';

/** Generated lines have a file name of their own until they are traced to the source, which no real file can have. */
const GENERATED = '\0generated';

export function generatedText({ markdown, linksToSource }: GeneratedPart): string {
  return linksToSource ? markdown : withoutSourceLinks(markdown);
}

/** The generated part of a page that an author has also written. The author's title stands. */
export function generatedBelow(part: GeneratedPart, context: PageContext): RootContent[] {
  const { children } = context.parse(withoutFrontMatter(generatedText(part)), { file: GENERATED, line: 1 });
  return children.slice(children[0]?.type === 'heading' ? 1 : 0);
}

/** Moves places in generated text to the source that it was made from, which is what an author can correct. */
export function traceToSource(part: GeneratedPart, places: Location[]): void {
  const sources = sourcesByLine(part.markdown, part.source);
  for (const place of places)
    if (place.file === GENERATED || (part.isAlone && place.file === part.file))
      Object.assign(place, sources[place.line - 1] ?? sources[0]);
}

/** The part of a generated page that speaks of the page as a whole: what stands above its first heading. */
export function introductionOf({ children }: HtmlRoot): HtmlRoot {
  const end = children.findIndex(depthOf);
  return {
    type: 'root',
    children: children.slice(0, end < 0 ? undefined : end).filter((node) => !labelOf(node).startsWith('Defined in:')),
  };
}
