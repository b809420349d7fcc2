import type { Root, RootContent } from 'mdast';
import { checkPageSize, LIMITS, overLimit } from '../../report/limits.ts';
import type { Location } from '../../report/problem.ts';
import { didYouMean, nearest } from '../../report/suggest.ts';
import { dedent } from '../../text/lines.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { asWritten, type Include } from '../constructs/constructs.ts';
import type { PageContext } from '../context.ts';
import { withoutFrontMatter } from '../front-matter/front-matter.ts';
import { selectLines, type Selection } from './select-lines.ts';
import { walk } from '../traversal/walk.ts';

/** The text that an include names. If it cannot be had, that is reported. */
export function includeText(
  { path, roots, selector }: Include,
  at: Location,
  context: PageContext,
): (Selection & { file: string }) | undefined {
  const starts = roots ?? (path.startsWith('/') ? ['', context.request.docs] : [parentOf(at.file)]);
  const candidates = starts.map((root) => joinPath(root, path));
  const file = candidates.find((candidate) => context.files.has(candidate));
  if (file === undefined) {
    const isUnsafe = candidates.every((candidate) => context.files.isForbidden(candidate));
    const message = isUnsafe
      ? 'is outside the repository, or is a secret, so it is not included.'
      : 'does not exist, so it cannot be included.';
    context.report(isUnsafe ? 'unsafe-path' : 'include', at, `"${path}" ${message}`);
    return undefined;
  }
  const selection = selectLines(context.files.text(file), selector, context.notations);
  if ('text' in selection) {
    countInclude(selection.text, context);
    return { ...selection, file };
  }
  context.report(
    'include',
    at,
    `"${path}" ${selection.fault}.${didYouMean(nearest(String(selector), selection.regions ?? []))}`,
  );
  return undefined;
}

/** Holds a page to its limits as it takes in one more text. */
export function countInclude(text: string, context: PageContext): void {
  const page = context.request.file;
  checkPageSize(page, (context.size.bytes += text.length));
  if (++context.size.includes > LIMITS.includes)
    throw overLimit(page, `includes other files more than ${LIMITS.includes} times`);
  if (context.chain.length > LIMITS.includeDepth)
    throw overLimit(page, `nests includes more than ${LIMITS.includeDepth} deep`);
}

/** Replaces each include with the code or Markdown that it names. */
export function expandIncludes(tree: Root, context: PageContext): void {
  walk(tree, 'include', (node, index, parent) => {
    const blocks = contentOf(node, context) ?? [asWritten(node.written)];
    const isInline =
      !/^(root|blockquote|listItem|footnoteDefinition|aside|details|tabs?|variant|group|mdxJsxFlowElement)$/.test(
        parent.type,
      );
    const nodes = isInline
      ? blocks.flatMap((block): RootContent[] => (block.type === 'paragraph' ? block.children : [block]))
      : blocks;
    (parent.children as RootContent[]).splice(index, 1, ...nodes);
    return index + nodes.length;
  });
}

export function contentOf(node: Include, context: PageContext): RootContent[] | undefined {
  const at = context.locate(node);
  const found = includeText(node, at, context);
  if (!found) return undefined;
  if (node.code)
    return [{ type: 'code', ...node.code, value: dedent(found.text), position: node.position, data: node.data }];

  const { chain } = context;
  const link = node.selector === undefined ? found.file : `${found.file} (${String(node.selector)})`;
  if (chain.includes(link)) {
    context.report(
      'include',
      at,
      `This include is a cycle, so it is not followed: ${[...chain.slice(chain.indexOf(link)), link].join(' > ')}.`,
    );
    return undefined;
  }
  chain.push(link);
  context.partials.add(found.file);
  const nodes = context.parse(node.selector ? found.text : withoutFrontMatter(found.text), {
    file: found.file,
    line: found.firstLine,
  }).children;
  chain.pop();
  return nodes;
}
