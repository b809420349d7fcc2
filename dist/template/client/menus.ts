// The header's menus work without this. It closes them as readers expect: by Escape, or by going elsewhere.
function closeMenus(event: Event): void {
  for (const menu of document.querySelectorAll<HTMLDetailsElement>('header .da-header-links details[open]')) {
    const isInside = menu.contains(event.target as Node);
    if (event instanceof KeyboardEvent ? event.key !== 'Escape' : isInside) continue;
    menu.open = false;
    if (isInside) menu.querySelector('summary')?.focus();
  }
}

for (const type of ['click', 'focusin', 'keydown']) document.addEventListener(type, closeMenus);

export {};
