import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import type { Loader } from 'astro/loaders';
import { defineCollection } from 'astro:content';
import { job, storedEntry } from '../job.ts';

/** Loads each page under the id that the site map gave it, and, unless Astro must render it, no body: the action adds that. */
const loader: Loader = {
  name: 'docs-action',
  async load({ store, parseData }): Promise<void> {
    for (const entry of job.entries) store.set(await storedEntry(entry, parseData));
  },
};

export const collections = {
  docs: defineCollection({ loader, schema: docsSchema() }),
  i18n: defineCollection({ loader: () => [], schema: i18nSchema() }),
};
