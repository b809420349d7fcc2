import { answer, type Answer } from '../../search/results.ts';
import { ResultList } from './result-list.ts';
import { openSources } from './sources.ts';

const PAGE = 8;
/** How long typing must pause before the text is searched, in milliseconds. Names do not wait. */
const PAUSE = 120;

const started = new WeakMap<HTMLElement, () => void>();

/** Answers what is in the field, now and whenever it changes. */
export function startSearch(root: HTMLElement, field: HTMLInputElement): void {
  const update = started.get(root) ?? connect(root, field);
  started.set(root, update);
  update();
}

function connect(root: HTMLElement, field: HTMLInputElement): () => void {
  const part = (selector: string): HTMLElement => root.querySelector(selector) as HTMLElement;
  const [status, suggest, more] = [part('[role=status]'), part('[data-suggest]'), part('[data-more]')];
  const list = new ResultList(part('[role=listbox]'), field);
  const sources = openSources(root.dataset.version);
  let latest = 0;
  let found: Answer | undefined;
  let hasFirst: Promise<unknown> = Promise.resolve();

  const label = (name: string, words: string, count = 0): string =>
    (root.dataset[name] ?? '').replace(/\{(words|count)\}|\[(SEARCH_TERM|COUNT)\]/g, (slot) =>
      /count/i.test(slot) ? String(count) : words,
    );

  async function showAll(count: number, turn = latest): Promise<void> {
    const all = await found?.all(count).catch(() => undefined);
    const results = all?.results ?? (await found?.early(count)) ?? [];
    if (turn !== latest) return;
    const total = all?.total ?? results.length;
    const name = ['none', 'one'][total] ?? 'many';
    list.show(results);
    more.hidden = total <= list.length;
    status.textContent = label(all || total > 0 ? name : 'failed', field.value.trim(), total);
  }

  async function search(query: string, turn: number): Promise<void> {
    const own = query ? await answer(query, await sources) : undefined;
    const early = (await own?.early(PAGE)) ?? [];
    if (turn !== latest) return;
    found = own;
    list.chosen = 0;
    // The last results stay until there are new ones, or the dialog would collapse at each key.
    if (!own || early.length > 0) list.show(early);
    more.hidden = true;
    suggest.hidden = !own?.corrected;
    suggest.textContent = label('suggestion', own?.corrected ?? '');
    if (!own) return;
    const rest = new Promise((resolve) => setTimeout(resolve, PAUSE)).then(() =>
      turn === latest ? showAll(PAGE, turn) : undefined,
    );
    if (early.length === 0) await rest;
  }

  function update(): void {
    status.textContent = '';
    hasFirst = search(field.value.trim(), ++latest);
  }

  async function step(by: number): Promise<void> {
    if (list.chosen + by >= list.length && !more.hidden) await showAll(list.length + PAGE);
    list.choose(list.chosen + by);
  }

  field.addEventListener('input', update);
  field.addEventListener('keydown', (event) => {
    // An input method takes these keys for its own choices.
    if (event.isComposing) return;
    if (event.key === 'Enter') void hasFirst.then(() => list.follow());
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    void step(event.key === 'ArrowDown' ? 1 : -1);
  });
  more.addEventListener('click', () => {
    field.focus({ preventScroll: true });
    void step(list.length - list.chosen);
  });
  suggest.addEventListener('click', () => {
    field.value = found?.corrected ?? field.value;
    field.focus();
    update();
  });
  return update;
}
