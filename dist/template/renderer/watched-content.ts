// What `astro:content` is to code other than Starlight's and ours.
import { writeFileSync } from 'node:fs';
import * as content from 'astro:content';
import { FILES } from '../contract.ts';

export * from 'astro:content';

function watched<Values extends unknown[], Result>(read: (...values: Values) => Result): typeof read {
  return (...values) => {
    writeFileSync(FILES.readsPages, '');
    return read(...values);
  };
}

export const getCollection = watched(content.getCollection);
export const getEntry = watched(content.getEntry);
export const getEntries = watched(content.getEntries);
