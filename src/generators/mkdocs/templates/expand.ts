import type { PageContext } from '../../../markdown/context.ts';
import type { Expansion } from '../../../markdown/expansion.ts';
import type { FrontMatter } from '../../../markdown/front-matter/front-matter.ts';
import { asRecord, asText } from '../../../text/loose-values.ts';
import type { SitePage } from '../../existing-site.ts';
import { settingsOf } from '../settings.ts';
import { includeMarkdown } from './include-markdown.ts';
import { runJinja } from './run-jinja.ts';
import { linesOf, piecesOf, textOf, verbatim, type Piece } from './traced-text.ts';
import { variablesOf } from './variables.ts';

const FILLED_LABEL = 'mkdocs-label';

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
  const fill = (text: string, line: number): string => textOf(render(piecesOf(text, { file, line })));
  const { title } = front.values;
  const shownTitle = typeof title === 'string' && fill(title, front.lineOf('title'));
  const { label } = templating.page;
  const shownLabel = label && fill(label, 1);
  if (shownLabel !== label) context.facts[FILLED_LABEL] = { written: label, shown: shownLabel };

  // Authors choose other delimiters so that `{{` can be text.
  const hasOwnDelimiters =
    engines.length > 0 && engines.every(({ syntax }) => (syntax.variable_start_string || '{{') !== '{{');
  const unexplained = pieces.map(({ text, isVerbatim }) => (isVerbatim ? text.replaceAll('{', ' ') : text)).join('');
  return {
    front: { ...front, body: textOf(pieces), values: { ...front.values, ...(shownTitle && { title: shownTitle }) } },
    unexplained: hasOwnDelimiters ? unexplained.replaceAll('{{', '  ') : unexplained,
    origins: linesOf(pieces).map(({ at }) => at),
  };
}

/** A page's label in `nav`, as its templates made it. */
export function filledLabel(label: string, page: SitePage | undefined): string {
  const { written, shown } = asRecord(page?.facts[FILLED_LABEL]);
  return (written === label && asText(shown)) || label;
}
