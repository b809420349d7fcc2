import type { Dialect } from '../dialects/dialect.ts';
import { walk } from '../traversal/walk.ts';

/** `## Heading [#id]`, in the docs of a generator that has it. */
export function bracketIds(generator: string): Dialect {
  return {
    sign: /\[#[^\]\s]+\]/,
    formats: ['markdown', 'mdx'],
    transform(tree, context) {
      if (!context.isFor(generator)) return;
      walk(tree, 'heading', (heading) => {
        const last = heading.children.at(-1);
        const match = last?.type === 'text' && /\[#([^\]\s]+)\]\s*$/.exec(last.value);
        if (!match) return;
        last.value = last.value.slice(0, match.index).trimEnd();
        heading.data = { ...heading.data, hProperties: { ...heading.data?.hProperties, id: match[1] } };
      });
    },
  };
}
