import { tokenPattern } from './tokens.ts';

async function pageAsMarkdown(button: HTMLElement): Promise<Blob> {
  const response = await fetch(button.dataset.url ?? '');
  if (!response.ok) throw new Error(response.statusText);
  const typed = new Map(
    [...document.querySelectorAll<HTMLInputElement>('input[data-token]')].map((input) => [
      input.dataset.token ?? '',
      input.value,
    ]),
  );
  let markdown = await response.text();
  // In Markdown, a token's punctuation may be escaped.
  const forms = new Map(
    [...typed].flatMap(([token, value]) =>
      value ? [token, token.replace(/[<_*[]/g, '\\$&')].map((form) => [form, value] as const) : [],
    ),
  );
  if (forms.size > 0) markdown = markdown.replace(tokenPattern([...forms.keys()]), (form) => forms.get(form) ?? form);
  return new Blob([markdown], { type: 'text/plain' });
}

const button = document.querySelector<HTMLElement>('.da-copy');
const label = button?.textContent ?? '';

button?.addEventListener('click', async () => {
  try {
    // Safari allows the write only during the click, so it is given a promise.
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': pageAsMarkdown(button) })]);
    button.textContent = button.dataset.copied ?? label;
    button.toggleAttribute('data-done', true);
    setTimeout(() => {
      button.textContent = label;
      button.removeAttribute('data-done');
    }, 2000);
  } catch {
    location.assign(button.dataset.url ?? '');
  }
});
