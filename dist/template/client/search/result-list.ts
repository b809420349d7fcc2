import type { Result } from '../../search/results.ts';
import { make } from '../make.ts';

/** Keeps an excerpt's text and marks. It may come from another site's index. */
function marked(excerpt: string): (Node | string)[] {
  const { childNodes } = new DOMParser().parseFromString(excerpt, 'text/html').body;
  return [...childNodes].map(({ nodeName, textContent }) =>
    nodeName === 'MARK' ? make('mark', {}, textContent ?? '') : (textContent ?? ''),
  );
}

function option({ href, title, section, place, excerpt }: Result, index: number): HTMLElement {
  return make(
    'a',
    { href, id: `da-search-result-${index}`, role: 'option', tabIndex: -1 },
    make('small', {}, place.join(' › ')),
    make('strong', {}, make('span', { className: 'da-search-title' }, title), section ? ` › ${section}` : ''),
    make('span', { className: 'da-search-excerpt' }, ...marked(excerpt ?? '')),
  );
}

/** The results as the options of a combobox: the focus stays in the field while the arrow keys choose one. */
export class ResultList {
  readonly #list: HTMLElement;
  readonly #field: HTMLInputElement;
  chosen = 0;

  constructor(list: HTMLElement, field: HTMLInputElement) {
    this.#list = list;
    this.#field = field;
  }

  get length(): number {
    return this.#list.children.length;
  }

  show(results: Result[]): void {
    this.#list.replaceChildren(...results.map(option));
    this.#list.hidden = results.length === 0;
    this.#field.ariaExpanded = String(results.length > 0);
    this.choose(this.chosen);
  }

  choose(index: number): void {
    this.chosen = Math.max(0, Math.min(index, this.length - 1));
    const options = [...this.#list.children];
    for (const [at, element] of options.entries()) element.ariaSelected = String(at === this.chosen);
    const chosen = options[this.chosen];
    if (chosen) this.#field.setAttribute('aria-activedescendant', chosen.id);
    else this.#field.removeAttribute('aria-activedescendant');
    chosen?.scrollIntoView({ block: 'nearest' });
  }

  follow(): void {
    this.#list.querySelector<HTMLElement>('[aria-selected=true]')?.click();
  }
}
