import { markersIn, withoutMarkers } from '../annotation-markers.ts';
import { onTarget } from './memory.ts';

/** Expressive Code joins the lines of a copy button with this. */
const LINE_BREAK = '\u007F';
const GAP = 8;

/** Highlighting splits a line over many text nodes. */
function pointAt(line: Element, offset: number): [Node, number] {
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  let rest = offset;
  while (walker.nextNode()) {
    const { length } = walker.currentNode as Text;
    if (rest <= length) return [walker.currentNode, rest];
    rest -= length;
  }
  return [line, line.childNodes.length];
}

/** Below its marker, and never beyond the window's sides. */
function place(note: HTMLElement, marker: Element): void {
  const { left, bottom } = marker.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const width = Math.min(420, clientWidth - 2 * GAP);
  note.style.setProperty('--width', `${width}px`);
  note.style.setProperty('--left', `${scrollX + Math.max(GAP, Math.min(left - GAP, clientWidth - width - GAP))}px`);
  note.style.setProperty('--top', `${scrollY + bottom + GAP}px`);
}

/** As a popover, a note closes on Escape, and its links follow its marker in the order of focus. */
function markerFor(note: HTMLElement, number: number): HTMLElement {
  const marker = Object.assign(document.createElement('button'), { type: 'button', className: 'da-marker' });
  marker.ariaLabel = `(${number})`;
  marker.dataset.number = String(number);
  note.popover = 'auto';
  marker.popoverTargetElement = note;
  marker.addEventListener('click', () => place(note, marker));
  return marker;
}

function annotate(block: Element, notes: HTMLElement[]): void {
  for (const line of block.querySelectorAll('.ec-line .code'))
    for (const { start, end, numbers } of markersIn(line.textContent ?? '', notes.length).reverse()) {
      const range = new Range();
      range.setStart(...pointAt(line, start));
      range.setEnd(...pointAt(line, end));
      range.deleteContents();
      for (const number of numbers.reverse()) range.insertNode(markerFor(notes[number - 1] as HTMLElement, number));
    }
  for (const { dataset } of block.querySelectorAll<HTMLElement>('button[data-code]'))
    dataset.code = dataset.code
      ?.split(LINE_BREAK)
      .map((line) => withoutMarkers(line, notes.length))
      .join(LINE_BREAK);
}

for (const list of document.querySelectorAll('.da-annotations')) {
  const notes = [...list.children] as HTMLElement[];
  if (list.previousElementSibling && 'popover' in list) annotate(list.previousElementSibling, notes);
  // A note that got no marker goes back into the list.
  for (const note of notes) if (!note.popover) delete note.dataset.note;
}

onTarget((target) => {
  const note = target.closest('[data-note]:not(:popover-open)');
  const markers = note ? [...document.querySelectorAll<HTMLButtonElement>('.da-marker')] : [];
  markers.find((marker) => marker.popoverTargetElement === note)?.click();
  return note !== null;
});
