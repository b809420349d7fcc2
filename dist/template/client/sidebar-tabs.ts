import { onTabChoice, selectTab } from './tablist.ts';

for (const list of document.querySelectorAll('.da-sidebar-tabs > [role="tablist"]')) {
  selectTab(list.querySelector('[aria-selected="true"]') as HTMLElement);
  onTabChoice(list, (tab, event) => {
    // A tab may be one page, and on a large site another tab's panel has only the way in to it.
    const links = document.getElementById(tab.getAttribute('aria-controls') ?? '')?.querySelectorAll('a');
    const entrance = links?.length === 1 && tab.ariaSelected !== 'true' ? links[0] : undefined;
    event.preventDefault();
    if (entrance && event.type === 'click') location.assign(entrance.href);
    selectTab(tab);
  });
}
