import { labels } from './labels.ts';

interface Mermaid {
  initialize(options: object): void;
  render(id: string, source: string): Promise<{ svg: string }>;
}

const url = `${import.meta.env.BASE_URL.replace(/\/$/, '')}/_vendor/mermaid/mermaid.esm.min.mjs`;
const library = import(/* @vite-ignore */ url) as Promise<{ default: Mermaid }>;
let drawn = 0;
let drawnTheme: string | undefined;

async function drawAll(): Promise<void> {
  const { default: mermaid } = await library;
  const theme = document.documentElement.dataset.theme === 'dark' ? 'dark' : 'default';
  if (theme === drawnTheme) return;
  drawnTheme = theme;
  mermaid.initialize({ startOnLoad: false, securityLevel: 'strict', suppressErrorRendering: true, theme });
  for (const holder of document.querySelectorAll('.da-mermaid')) {
    const source = holder.querySelector('pre');
    if (!source) continue;
    const result = await mermaid.render(`mermaid-${drawn++}`, source.textContent ?? '').catch(() => undefined);
    const figure = Object.assign(document.createElement('div'), { className: 'not-content' });
    if (result) figure.innerHTML = result.svg;
    else figure.textContent = labels.diagramFailed ?? '';
    source.hidden = result !== undefined;
    holder.replaceChildren(source, figure);
  }
}

// Mermaid's settings are global, so one drawing must end before the next starts.
let queue = drawAll();
new MutationObserver(() => (queue = queue.then(drawAll))).observe(document.documentElement, {
  attributeFilter: ['data-theme'],
});
