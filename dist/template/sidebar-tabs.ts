import type { SidebarEntry, SidebarLink } from './contract.ts';

export interface Tab {
  label: string;
  entries: SidebarEntry[];
  isSelected: boolean;
}

function linksOf(entry: SidebarEntry): SidebarLink[] {
  return entry.type === 'link' ? [entry] : entry.entries.flatMap(linksOf);
}

/** A tab for each top-level entry. The current page's is selected, or else the first. */
export function tabsOf(sidebar: SidebarEntry[]): Tab[] {
  const current = sidebar.find((entry) => linksOf(entry).some((link) => link.isCurrent)) ?? sidebar[0];
  return sidebar.map((entry) => ({
    label: entry.label,
    entries: entry.type === 'group' ? entry.entries : [entry],
    isSelected: entry === current,
  }));
}
