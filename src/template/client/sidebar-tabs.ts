import { onTabChoice, selectTab } from './tablist.ts';

for (const list of document.querySelectorAll('.da-sidebar-tabs > [role="tablist"]')) {
  selectTab(list.querySelector('[aria-selected="true"]') as HTMLElement);
  onTabChoice(list, (tab, event) => {
    // On a large site, another tab's panel has only the way in to it, so a click may as well go there.
    const panel = document.getElementById(tab.getAttribute('aria-controls') ?? '');
    const entrance = panel?.querySelector('a:not([data-group])') ? undefined : panel?.querySelector('a');
    event.preventDefault();
    if (entrance && event.type === 'click') location.assign(entrance.href);
    selectTab(tab);
  });
}
