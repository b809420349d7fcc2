// Reference that a page asks for in its own text. The page is parsed once to learn what it wants, and again with that.
import type { RootContent } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { asWritten } from './constructs.ts';
import type { PageContext } from '../context.ts';
import type { EmbedRequest } from '../parsed-page.ts';

export function embed(
  request: Omit<EmbedRequest, 'at'>,
  written: string,
  at: Location,
  context: PageContext,
): RootContent[] {
  const index = context.embeds.push({ ...request, at }) - 1;
  const pieces = context.request.embedded?.[index];
  // Each piece is parsed alone, so that no docstring can spill into the next.
  return pieces?.flatMap((piece) => context.parse(piece.markdown, piece.at).children) ?? [asWritten(written)];
}
