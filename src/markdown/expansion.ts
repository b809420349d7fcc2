// Templates that make a page's whole text before any Markdown is read, and so move its lines.
import { checkPageSize } from '../report/limits.ts';
import type { Location } from '../report/problem.ts';
import type { Body, OpenedPage } from './body.ts';
import type { PageContext } from './context.ts';
import type { FrontMatter } from './front-matter/front-matter.ts';

/** Where its author wrote a line. */
export interface Origin extends Location {
  /** Its relative links start at that file, and not at the page. */
  hasOwnLinks?: true;
}

export interface Expansion {
  /** With the text that the templates made. The lines above that text stay where they were. */
  front: FrontMatter;
  /** The same text, without the tags that are meant to show or are already reported. */
  unexplained: string;
  /** One for each line. */
  origins: Origin[];
}

declare module './dialects/notation.ts' {
  interface Notation {
    /** Runs a page's templates, if it has any. It reports problems at the author's own lines. */
    expand?(front: FrontMatter, context: PageContext): Expansion | undefined;
  }
}

/** Opens a page as its generator's templates make it. Every place found in that text is then traced to its origin. */
export function openExpanded(
  written: FrontMatter,
  context: PageContext,
  parse: (front: FrontMatter) => Body,
): OpenedPage | undefined {
  const { request, problems } = context;
  if (request.costly === 'body') return undefined;
  const known = problems.length;
  const expansion = context.notations.map((notation) => notation.expand?.(written, context)).find(Boolean);
  if (!expansion) return undefined;
  const { front, unexplained, origins } = expansion;
  const own = problems.splice(known);
  checkPageSize(request.file, (context.size.bytes = front.body.length));
  context.parts.push({ text: unexplained, at: context.locate(1) });

  const originOf = ({ file, line }: Location): Origin | undefined =>
    file === request.file ? (origins[line - 1] ?? origins.at(-1)) : undefined;
  const trace = (): void => {
    const { references, externalLinks, figures, embeds } = context;
    for (const reference of references) if (originOf(reference)?.hasOwnLinks) reference.startsAtFile = true;
    for (const place of new Set([
      ...problems,
      ...references,
      ...externalLinks,
      ...figures,
      ...embeds.map(({ at }) => at),
    ])) {
      const { file, line } = originOf(place) ?? place;
      Object.assign(place, { file, line });
    }
    problems.push(...own);
  };
  return {
    front,
    parse() {
      const body = parse(front);
      return {
        ...body,
        finish(html) {
          const images = body.finish?.(html);
          trace();
          return images;
        },
      };
    },
  };
}
