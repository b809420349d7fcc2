import { siteRootSlot, sourceFileSlot } from '../markdown/parsed-page.ts';
import type { Page } from '../pages/site-map.ts';
import type { Plan } from '../plan/plan-site.ts';
import { isNotebook } from '../text/file-types.ts';
import { encodePath } from '../text/url.ts';
import type { SiteFile } from './site.ts';

export interface NotebookFiles {
  /** The images that notebooks hold, and any notebook that the site does not serve already. */
  files: [string, SiteFile][];
  /** Puts the URLs of those files into a page's HTML. */
  fill(page: Page, html: string): string;
}

export function notebookFiles({ map, assets, inputs, address }: Plan): NotebookFiles {
  const served = new Map([...assets].map(([path, { copyOf }]) => [copyOf, path]));
  const pathOf = (file: string): string =>
    served.get(inputs.repo.absolute(file)) ?? `_assets/notebooks/${file.replace(/(^|\/)\./g, '$1_')}`;
  return {
    files: map.pages
      .filter(({ file, generated }) => isNotebook(file) && !generated)
      .flatMap(({ file, parsed }): [string, SiteFile][] => [
        [pathOf(file), { copyOf: inputs.repo.absolute(file) }],
        ...(parsed.images ?? []).map(([path, base64]): [string, SiteFile] => [path, Buffer.from(base64, 'base64')]),
      ]),
    fill: ({ file, parsed: { slotPrefix } }, html) =>
      isNotebook(file)
        ? html
            .replaceAll(siteRootSlot(slotPrefix), () => address.base)
            .replaceAll(sourceFileSlot(slotPrefix), () => `${address.base}/${encodePath(pathOf(file))}`)
        : html,
  };
}
