import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { textOf } from '../shared/text-of.ts';

type Tag = ReactElement<{ name?: string; content?: string; rel?: string; children?: ReactNode }>;

function tagsIn(children: ReactNode): Tag[] {
  return (Children.toArray(children).filter(isValidElement) as Tag[]).flatMap((tag) =>
    tag.type === Fragment ? tagsIn(tag.props.children) : tag,
  );
}

/** The head is the frame's. This tells it of the title, description and robots, and loads scripts and fonts in place. */
export default function Head({ children }: { children?: ReactNode }): ReactNode {
  const tags = tagsIn(children);
  const meta = (name: string): string | undefined =>
    tags.findLast(({ type, props }) => type === 'meta' && props.name?.toLowerCase() === name)?.props.content;
  return (
    <>
      <template
        data-page-title={textOf(tags.findLast(({ type }) => type === 'title')) || undefined}
        data-page-description={meta('description')}
        data-page-unlisted={/\b(noindex|none)\b(?<!:\s*none)/i.test(meta('robots') ?? '') ? '' : undefined}
      />
      {tags.filter(({ type, props }) => type === 'script' || (type === 'link' && props.rel === 'stylesheet'))}
    </>
  );
}
