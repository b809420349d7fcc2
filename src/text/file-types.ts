import { nameOf } from './paths.ts';

/** In the order in which a link with no extension tries them. */
export const PAGE_EXTENSIONS = ['md', 'mdx', 'markdown', 'mdoc', 'mdown', 'mkd', 'mkdn', 'mdwn', 'ipynb'];

const PAGE = new RegExp(`\\.(${PAGE_EXTENSIONS.join('|')})$`, 'i');

export function isPage(file: string): boolean {
  return PAGE.test(file);
}

/** A React component, which is a page only where a generator says so. */
export function isCodePage(file: string): boolean {
  return /(?<!\.d)\.[jt]sx?$/.test(file);
}

/** A Jupyter notebook, which is a page and also a file to download. */
export function isNotebook(file: string): boolean {
  return /\.ipynb$/i.test(file);
}

export function isImage(file: string): boolean {
  return /\.(a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|webp)$/i.test(file);
}

export function isVideo(file: string): boolean {
  return /\.(m4v|mov|mp4|ogv|webm)$/i.test(file);
}

export function isMedia(file: string): boolean {
  return isImage(file) || isVideo(file) || /\.(flac|m4a|mp3|oga|ogg|opus|vtt|wav)$/i.test(file);
}

export function withoutPageExtension(file: string): string {
  return file.replace(PAGE, '');
}

/** A page's file name without its extension. */
export function stemOf(file: string): string {
  return withoutPageExtension(nameOf(file));
}

/** Whether a page stands for its folder. */
export function isIndex(file: string): boolean {
  return /^(\d{1,2}[-_. ]+)?(_?index|readme)$/i.test(stemOf(file));
}
