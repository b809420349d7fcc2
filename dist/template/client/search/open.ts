// All of search that a page loads before the dialog opens.

function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'));
}

/** Returns what opens the dialog. */
function prepare(root: HTMLElement): ((words?: string) => void) | undefined {
  const button = root.querySelector('button');
  const dialog = root.querySelector('dialog');
  const field = root.querySelector('input');
  if (!button || !dialog || !field) return undefined;
  const open = (words?: string): void => {
    if (!dialog.open) dialog.showModal();
    document.body.toggleAttribute('data-search-modal-open', true);
    if (words) field.value = words;
    field.focus();
    field.select();
    void import('./dialog.ts').then(({ startSearch }) => startSearch(root, field));
  };
  button.disabled = false;
  button.addEventListener('click', () => open());
  dialog.addEventListener('close', () => document.body.toggleAttribute('data-search-modal-open', dialog.open));
  dialog.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
    const isExit = target instanceof Element && target.closest('a, [data-close-modal]') && !ctrlKey && !metaKey;
    if (target === dialog || isExit) dialog.close();
  });
  if (/Mac|iPhone|iPad/.test(navigator.platform)) {
    button.querySelector('kbd kbd')?.replaceChildren('⌘');
    button.setAttribute('aria-keyshortcuts', 'Meta+K /');
  }
  return open;
}

// A theme may show the button in several places.
const [openFirst] = [...document.querySelectorAll<HTMLElement>('.da-search')].map(prepare);

addEventListener('keydown', (event) => {
  const hasModifier = event.ctrlKey || event.metaKey;
  const isSlash = event.key === '/' && !hasModifier && !isTyping(event) && !document.querySelector('dialog[open]');
  if (!isSlash && !(hasModifier && event.key === 'k')) return;
  event.preventDefault();
  const shown = document.querySelector<HTMLDialogElement>('.da-search dialog[open]');
  if (shown) shown.close();
  else openFirst?.();
});

const linked = new URLSearchParams(location.search).get('q');
if (linked) openFirst?.(linked);

export {};
