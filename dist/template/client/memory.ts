// What the reader chose. Storage may be blocked, and all of an owner's sites share one origin.
const PREFIX = `docs-action:${import.meta.env.BASE_URL}:`;

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(PREFIX + key, value);
  } catch {
    // The choice then lasts only as long as the page.
  }
}

/** Calls `reveal` with the element that the URL's fragment names, now and whenever it changes. */
export function onTarget(reveal: (target: HTMLElement) => boolean): void {
  const follow = (): void => {
    const target = document.querySelector<HTMLElement>(':target') ?? document.getElementById(location.hash.slice(1));
    if (target && reveal(target)) target.scrollIntoView();
  };
  addEventListener('hashchange', follow);
  follow();
}
