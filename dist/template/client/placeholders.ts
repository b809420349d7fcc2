import { recall, remember } from './memory.ts';
import { tokenPattern } from './tokens.ts';

const form = document.querySelector('.da-placeholders') as HTMLFormElement;
const inputs = new Map([...form.querySelectorAll('input')].map((input) => [input.dataset.token ?? '', input]));
const pattern = tokenPattern([...inputs.keys()]);
const substitute = (text: string): string => text.replace(pattern, (token) => inputs.get(token)?.value || token);

/** The page's text nodes, in runs that read as one line. Highlighting splits a token such as `<KEY>` over several. */
function textRuns(root: Element): Text[][] {
  const runs = new Map<Element | null | undefined, Text[]>();
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.parentElement?.closest('script, style, .da-controls, .da-mermaid, .katex, [role="tab"]')) continue;
    const block = node.parentElement?.closest('div, p, li, td, th, dt, dd, pre, summary, figcaption');
    runs.set(block, [...(runs.get(block) ?? []), node as Text]);
  }
  return [...runs.values()];
}

/** Replaces each token with an element that can show its value. */
function markTokens(run: Text[]): HTMLElement[] {
  let length = 0;
  const starts = run.map((node) => (length += node.length) - node.length);
  // Last first, so that the offsets of the others stay true.
  return [
    ...run
      .map((node) => node.data)
      .join('')
      .matchAll(pattern),
  ]
    .reverse()
    .map(({ 0: token, index }) => {
      const [first, last] = [index, index + token.length - 1].map((offset) =>
        starts.findLastIndex((start) => start <= offset),
      ) as [number, number];
      const range = new Range();
      range.setStart(run[first] as Text, index - (starts[first] ?? 0));
      range.setEnd(run[last] as Text, index + token.length - (starts[last] ?? 0));
      range.deleteContents();
      const mark = Object.assign(document.createElement('span'), { className: 'da-token' });
      mark.dataset.token = token;
      run[first]?.splitText(index - (starts[first] ?? 0)).before(mark);
      return mark;
    });
}

const content = form.closest('.sl-markdown-content') ?? (form.parentElement as Element);
const marks = textRuns(content).flatMap(markTokens);
const buttons = [...content.querySelectorAll<HTMLElement>('button[data-code]')].map((button) => ({
  button,
  code: button.dataset.code ?? '',
}));

function show(): void {
  for (const mark of marks) mark.textContent = substitute(mark.dataset.token ?? '');
  for (const { button, code } of buttons) button.dataset.code = substitute(code);
}

for (const [token, input] of inputs) {
  input.value = recall(`placeholder:${token}`) ?? input.value;
  input.addEventListener('input', () => {
    remember(`placeholder:${token}`, input.value);
    show();
  });
}
form.addEventListener('submit', (event) => event.preventDefault());
form.hidden = false;
show();
