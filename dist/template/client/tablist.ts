export function tabsIn(list: Element): HTMLElement[] {
  return [...list.querySelectorAll<HTMLElement>('[role="tab"]')];
}

/** Shows one tab's panel, and hides its siblings'. */
export function selectTab(chosen: HTMLElement): void {
  for (const tab of tabsIn(chosen.parentElement as Element)) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    document.getElementById(tab.getAttribute('aria-controls') ?? '')?.toggleAttribute('hidden', tab !== chosen);
  }
}

/** Calls `choose` for the tab that a click, an arrow key, Home or End picks. */
export function onTabChoice(list: Element, choose: (tab: HTMLElement, event: Event) => void): void {
  const tabs = tabsIn(list);
  const forward = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
  tabs.forEach((tab, index) => {
    tab.addEventListener('click', (event) => choose(tab, event));
    tab.addEventListener('keydown', (event) => {
      const moves: Record<string, number> = {
        ArrowRight: index + forward,
        ArrowLeft: index - forward,
        Home: 0,
        End: -1,
        ' ': index,
      };
      const move = event.altKey || event.metaKey ? undefined : moves[event.key];
      const next = move === undefined ? undefined : tabs.at(move % tabs.length);
      if (!next) return;
      event.preventDefault();
      choose(next, event);
      next.focus();
    });
  });
}
