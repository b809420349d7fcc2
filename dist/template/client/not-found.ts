import {
  LISTS_FOLDER,
  listsFor,
  listsOfLanguage,
  nearestPages,
  segmentsOf,
  type ListedPage,
} from '../nearest-pages.ts';
import { make } from './make.ts';

const base = import.meta.env.BASE_URL.replace(/\/$/, '');
const path = location.pathname.slice(location.pathname.startsWith(`${base}/`) ? base.length : 0);

async function load<Data>(file: string): Promise<Data> {
  return (await fetch(`${base}/${LISTS_FOLDER}/${file}`)).json() as Promise<Data>;
}

/** A theme's dialog may add its field when the browser is idle, which may be after the click. */
function fillSearch(words: string): void {
  const field = document.querySelector<HTMLInputElement>('dialog[open] input');
  if (field) Object.assign(field, { value: words }).dispatchEvent(new Event('input'));
  else if (document.querySelector('dialog[open]')) setTimeout(fillSearch, 100, words);
}

function searchButton(label: string, words: string): HTMLElement[] {
  const opener = document.querySelector<HTMLElement>('button[data-open-modal]');
  const onclick = (event: Event): void => {
    // Starlight would take it for a click outside the dialog.
    event.stopPropagation();
    opener?.click();
    fillSearch(words);
  };
  return opener ? [make('button', { onclick }, label.split('{words}').join(words))] : [];
}

async function offerPages(place: HTMLElement, words: string): Promise<void> {
  const lists = listsOfLanguage(path, await load('index.json'));
  const pages = await Promise.all(listsFor(path, lists).map((file) => load<ListedPage[]>(file)));
  const items = nearestPages(path, pages.flat()).map(([href, title]) =>
    make('li', {}, make('a', { href: base + href }, title, make('small', { dir: 'ltr' }, decodeURI(href)))),
  );
  if (items.length > 0) place.append(make('h2', {}, lists.heading), make('ul', {}, ...items));
  Object.assign(place, { lang: lists.lang, dir: lists.dir }).append(...searchButton(lists.search, words));
}

const place = document.querySelector<HTMLElement>('.da-nearest');
const words = segmentsOf(path).at(-1);
// Without its lists, the page is still a 404 page.
if (place && words && words !== '404') offerPages(place, words).catch(() => {});
