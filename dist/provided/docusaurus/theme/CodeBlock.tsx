import { useMemo, type ReactNode } from 'react';
import { textOf } from '../shared/text-of.ts';

interface Props {
  language?: string;
  className?: string;
  title?: ReactNode;
  metastring?: string;
  showLineNumbers?: boolean | number;
  children?: ReactNode;
}

/** The site fills it with a highlighted block. Code that changes in the browser shows plain. */
export default function CodeBlock(props: Props): ReactNode {
  const { language, className, title, metastring, showLineNumbers, children } = props;
  const value = textOf(children).replace(/^\n+|\n+$/g, '');
  const lang = language ?? /\blanguage-(\S+)/.exec(className ?? '')?.[1] ?? 'txt';
  const meta = [title && `title="${textOf(title)}"`, showLineNumbers && 'showLineNumbers', metastring];
  // React rewrites the element whenever this object is a new one.
  const plain = useMemo(
    () => ({ __html: `<pre><code>${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</code></pre>` }),
    [value],
  );
  return (
    <div
      className={className}
      data-fence={JSON.stringify({ lang, meta: meta.filter(Boolean).join(' '), value })}
      suppressHydrationWarning
      dangerouslySetInnerHTML={plain}
    />
  );
}
