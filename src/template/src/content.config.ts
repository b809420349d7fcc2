import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import type { Loader } from 'astro/loaders';
import { defineCollection } from 'astro:content';
import { extraOf, job } from '../job.ts';

/** Loads each page under the id that the site map gave it, and, unless Astro must render it, no body: the action adds that. */
const loader: Loader = {
  name: 'docs-action',
  async load({ store, parseData }): Promise<void> {
    for (const entry of job.entries) {
      const id = entry.id || 'index';
      const filePath = entry.file ?? `src/content/docs/${entry.path ?? `${id}.md`}`;
      store.set({
        id,
        filePath,
        body: entry.body,
        rendered: entry.html === undefined ? undefined : { html: entry.html },
        deferredRender: entry.file !== undefined,
        data: { ...extraOf(entry), ...(await parseData({ id, data: entry.data, filePath })) },
      });
    }
  },
};

export const collections = {
  docs: defineCollection({ loader, schema: docsSchema() }),
  i18n: defineCollection({ loader: () => [], schema: i18nSchema() }),
};
