import { labels } from './labels.ts';

const dialog = Object.assign(document.createElement('dialog'), {
  className: 'da-zoom',
  ariaLabel: labels.enlargedImage,
});
const close = Object.assign(document.createElement('button'), { ariaLabel: labels.closeImage });
dialog.append(close);
dialog.addEventListener('click', () => dialog.close());
document.body.append(dialog);

for (const image of document.querySelectorAll<HTMLImageElement>('img[data-zoom]')) {
  const open = (event: Event): void => {
    event.preventDefault();
    close.replaceChildren(Object.assign(new Image(), { src: image.currentSrc || image.src, alt: image.alt }));
    dialog.showModal();
  };
  image.addEventListener('click', open);
  // An image with no description is decoration, which must stay out of a keyboard's way.
  if (!image.alt) continue;
  image.tabIndex = 0;
  image.addEventListener('keydown', (event) => (event.key === 'Enter' || event.key === ' ') && open(event));
}
