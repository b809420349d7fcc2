import type { BaseApp } from 'astro/app';
import type { Job, RenderedFrames } from '../contract.ts';

/** The styles and scripts that Astro puts in the head of each page. */
export type HeadElements = Record<'scripts' | 'styles' | 'links', Iterable<object>>;

/** What `expose.ts` has the entry of Astro's prerender bundle give out. */
export interface Compiled {
  url: string;
  app: BaseApp & { addStaticPath(route: unknown, path: object): Promise<void> };
  env: { headElements(manifest: unknown, route: unknown): HeadElements };
  load(): Promise<{ renderJob(compiled: Compiled, job: Job): Promise<RenderedFrames> }>;
}
