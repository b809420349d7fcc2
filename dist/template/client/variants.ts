import { onTarget, recall, remember } from './memory.ts';

const selects = [...document.querySelectorAll<HTMLSelectElement>('.da-variant-picker select')];
const valuesOf = (section: HTMLElement): string[] => JSON.parse(section.dataset.values ?? '[]') as string[];
const selectFor = (section: HTMLElement): HTMLSelectElement | undefined =>
  selects.find((select) => select.dataset.dimension === section.dataset.dimension);

function show(): void {
  for (const section of document.querySelectorAll<HTMLElement>('.da-variant')) {
    section.hidden = !valuesOf(section).includes(selectFor(section)?.value ?? '');
    section.toggleAttribute('data-ready', true);
  }
  for (const link of document.querySelectorAll('starlight-toc a, mobile-starlight-toc a, .da-toc a')) {
    const isHidden = Boolean(
      document.getElementById(link.getAttribute('href')?.slice(1) ?? '')?.closest('.da-variant[hidden]'),
    );
    link.toggleAttribute('data-other-variant', isHidden);
  }
}

const url = new URL(location.href);
for (const select of selects) {
  const dimension = select.dataset.dimension ?? '';
  const isKnown = (value: string | null): value is string =>
    [...select.options].some((option) => option.value === value);
  const linked = url.searchParams.get(dimension);
  select.value = [linked, recall(`variant:${dimension}`)].find(isKnown) ?? select.value;
  if (isKnown(linked)) remember(`variant:${dimension}`, linked);
  select.closest('.da-variant-picker')?.removeAttribute('hidden');
  select.addEventListener('change', () => {
    remember(`variant:${dimension}`, select.value);
    url.searchParams.set(dimension, select.value);
    history.replaceState(history.state, '', url.search + location.hash);
    show();
  });
}
show();

onTarget((target) => {
  const wasHidden = target.closest('.da-variant[hidden]') !== null;
  for (
    let section = target.closest<HTMLElement>('.da-variant');
    section;
    section = section.parentElement?.closest('.da-variant') ?? null
  ) {
    const select = selectFor(section);
    if (select && section.hidden) select.value = valuesOf(section)[0] ?? '';
  }
  show();
  return wasHidden;
});
