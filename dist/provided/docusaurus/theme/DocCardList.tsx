import clsx from 'clsx';
import type { ReactNode } from 'react';
import DocCard, { type SidebarItem } from './DocCard.tsx';

/** With no items, the site fills it with the page's section. */
export default function DocCardList({ items, className }: { items?: SidebarItem[]; className?: string }): ReactNode {
  if (!items) return <nav className="da-section-cards" />;
  return (
    <section className={clsx('row', className)}>
      {items.map((item, index) => (
        <article key={index} className="col col--6 margin-bottom--lg">
          <DocCard item={item} />
        </article>
      ))}
    </section>
  );
}
