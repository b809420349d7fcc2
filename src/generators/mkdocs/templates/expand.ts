import type { PageContext } from '../../../markdown/context.ts';
import type { Expansion } from '../../../markdown/expansion.ts';
import type { FrontMatter } from '../../../markdown/front-matter/front-matter.ts';
import { settingsOf } from '../settings.ts';
import { includeMarkdown } from './include-markdown.ts';
import { runJinja } from './run-jinja.ts';
import { linesOf, piecesOf, textOf, verbatim, type Piece } from './traced-text.ts';
import { variablesOf } from './variables.ts';

/** Runs the plugins that make a page's text, in their order: `include-markdown` asks to be first. */
export function expand(front: FrontMatter, context: PageContext): Expansion | undefined {
  const templating = settingsOf(context)?.templating;
  const { file, generated } = context.request;
  if (!templating || generated?.isAlone) return undefined;
  const asked = front.values.render_macros ?? templating.page.inherited?.render_macros;
  const engines = templating.engines.filter(
    ({ plugin, isOptIn }) => plugin === 'markdownextradata' || (isOptIn ? asked === true : asked !== false),
  );
  const render = (pieces: Piece[]): Piece[] =>
    engines.reduce(
      (text, engine) => runJinja(text, engine, variablesOf(engine, templating, front, context), context),
      pieces,
    );

  // The lines of the front matter are blank, and no tag may trim them.
  const lines = piecesOf(front.body, { file, line: 1 });
  const top = lines.splice(
    0,
    Math.max(
      0,
      lines.findIndex(({ text }) => text !== '\n'),
    ),
  );
  const included = templating.includes ? includeMarkdown(lines, templating.includes, context) : lines;
  // A page that is not rendered shows its tags on purpose.
  const isPlain = engines.length === 0 && templating.engines.length > 0;
  const pieces = [...top, ...(isPlain ? verbatim(included) : render(included))];
  context.hasRunTags = templating.engines.every(({ plugin }) => plugin !== 'other');
  const { title } = front.values;
  const shownTitle =
    typeof title === 'string' && textOf(render(piecesOf(title, { file, line: front.lineOf('title') })));
  return {
    front: { ...front, body: textOf(pieces), values: { ...front.values, ...(shownTitle && { title: shownTitle }) } },
    unexplained: pieces.map(({ text, isVerbatim }) => (isVerbatim ? text.replaceAll('{', ' ') : text)).join(''),
    origins: linesOf(pieces).map(({ at }) => at),
  };
}
