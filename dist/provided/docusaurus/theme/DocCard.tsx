import clsx from 'clsx';
import type { ReactNode } from 'react';
import Link from '../core/Link.tsx';

export interface SidebarItem {
  label: string;
  href?: string;
  description?: string;
  className?: string;
  items?: SidebarItem[];
}

function firstLink({ href, items = [] }: SidebarItem): string | undefined {
  return href ?? items.map(firstLink).find(Boolean);
}

export default function DocCard({ item }: { item: SidebarItem }): ReactNode {
  return (
    <Link href={firstLink(item)} className={clsx('card padding--lg', item.className)}>
      <strong>{item.label}</strong> <span>{item.description}</span>
    </Link>
  );
}
