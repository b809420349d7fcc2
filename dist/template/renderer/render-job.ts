// Compiled with the site, so that it shares Starlight's modules with the pages.
import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { docsSchema } from '@astrojs/starlight/schema';
import { installRenderScope, renderForPrerender } from 'astro/app';
import { z } from 'astro/zod';
import { setDocs } from 'docs-action:routing';
import { FILES, isWhole, type Job, type RenderedFrames } from '../contract.ts';
import { setJob, storedEntry } from '../job.ts';
import type { Compiled } from './compiled.ts';

// An image in front matter reaches Starlight as HTML, never as a file.
const schema = docsSchema()({ image: (() => z.never()) as never });

/** Renders the frames of a job as Astro's build would. */
export async function renderJob({ app }: Compiled, job: Job): Promise<RenderedFrames> {
  installRenderScope(new AsyncLocalStorage());
  setJob(job);
  const entries = await Promise.all(
    job.entries.map((entry) => storedEntry(entry, ({ data }) => schema.parseAsync(data))),
  );
  setDocs(entries.map((entry) => ({ ...entry, collection: 'docs' })));
  const routeData = app.manifest.routes.find((route) => route.routeData.route === '/[...slug]')?.routeData;
  const root = new URL(import.meta.env.BASE_URL.replace(/\/?$/, '/'), import.meta.env.SITE ?? 'http://localhost:4321');

  const render = async (id: string): Promise<string | null> => {
    await app.addStaticPath(routeData, { params: { slug: id || undefined } });
    const request = new Request(root.href + (id && `${encodeURI(id)}/`));
    const { response, metadata } = await renderForPrerender(app, request, { routeData });
    // Only Astro's build writes the images that a page asks for.
    if (!response.ok || metadata?.staticImages?.length) return null;
    const html = Buffer.from(await response.arrayBuffer());
    return isWhole(html) ? deflateRawSync(html, { level: 1 }).toString('base64') : null;
  };
  const frames: [string, string | null][] = [];
  for (const [id] of job.frames) frames.push([id, await render(id).catch(() => null)]);
  return existsSync(FILES.readsPages) ? 'reads pages' : frames;
}
