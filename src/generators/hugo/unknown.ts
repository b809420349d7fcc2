// A shortcode whose template is the project's own. What the author wrote in it stays, and its tags go.
import type { PhrasingContent, RootContent } from 'mdast';
import { paragraph } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { Location } from '../../report/problem.ts';
import type { CallReader } from './call-reader.ts';
import type { Call } from './calls.ts';

/** The content of an inline shortcode is its template. */
export const hasContent = ({ name, inner }: Call): boolean => inner.trim() !== '' && !name.endsWith('.inline');

export function reportUnknown(call: Call, at: Location, context: PageContext): void {
  const name = `{{< ${call.name} >}}`;
  const [result, loss] = hasContent(call)
    ? (['Only the text inside it is shown', 'detail'] as const)
    : (['The page lacks what it would show', undefined] as const);
  context.report('unsupported', at, `The shortcode "${name}" is not run. ${result}. Write it as Markdown.`, name, loss);
}

/** One that is written within a line gives part of a line. */
export function readUnknown(call: CallReader): RootContent[] {
  reportUnknown(call.call, call.at, call.context);
  const body = hasContent(call.call) ? call.body() : [];
  const [title, url] = [call.inline('title', 'label', 'text'), call.get('href', 'link')];
  const linked = (children: PhrasingContent[]): PhrasingContent[] =>
    url && children.length > 0 ? [{ type: 'link', url, children, ...call.place }] : children;
  const [first] = body;
  if (!first) return linked(title);
  const caption = title.length > 0 ? linked([{ type: 'strong', children: title }]) : [];
  if (body.length === 1 && first.type === 'paragraph' && !call.call.inner.includes('\n'))
    return title.length > 0 ? [...caption, { type: 'text', value: ' ' }, ...first.children] : linked(first.children);
  const head = title.length > 0 ? caption : linked(url ? [{ type: 'text', value: url }] : []);
  return [...(head.length > 0 ? [paragraph(...head)] : []), ...body];
}
