import { onTarget, recall, remember } from './memory.ts';
import { onTabChoice, selectTab, tabsIn } from './tablist.ts';

const lists = [...document.querySelectorAll<HTMLElement>('.da-tabs > [role="tablist"]')];

/** Groups with the same labels, in any order, share one choice. */
const keyOf = (list: Element): string =>
  `tabs:${tabsIn(list)
    .map((tab) => tab.textContent)
    .sort()
    .join('\n')}`;
const labelled = (list: Element, label: string | null): HTMLElement | undefined =>
  tabsIn(list).find((tab) => tab.textContent === label);

for (const list of lists) {
  selectTab(labelled(list, recall(keyOf(list))) ?? (list.querySelector('[aria-selected="true"]') as HTMLElement));
  list.parentElement?.toggleAttribute('data-ready', true);
  onTabChoice(list, (tab) => {
    const { top } = list.getBoundingClientRect();
    for (const other of lists)
      if (keyOf(other) === keyOf(list)) selectTab(other === list ? tab : (labelled(other, tab.textContent) ?? tab));
    remember(keyOf(list), tab.textContent ?? '');
    // Groups further up may have changed height.
    scrollBy({ top: list.getBoundingClientRect().top - top, behavior: 'instant' });
  });
}

onTarget((target) => {
  const hidden = (): Element | null => target.closest('.da-tabs > [hidden]');
  const wasHidden = hidden() !== null;
  for (let panel = hidden(); panel; panel = hidden())
    selectTab(document.getElementById(panel.getAttribute('aria-labelledby') ?? '') as HTMLElement);
  return wasHidden;
});
