import type { Job } from '../contract.ts';
import type { Compiled, HeadElements } from './compiled.ts';

/** The kept renderer's process: it answers each job of its parent, and ends with it. */
export function serve(compiled: Compiled, head: HeadElements): void {
  compiled.env.headElements = () => ({
    scripts: new Set(head.scripts),
    styles: new Set(head.styles),
    links: new Set(head.links),
  });
  const loading = compiled.load();
  process.on('message', async (job: Job) => process.send?.(await (await loading).renderJob(compiled, job)));
  process.on('disconnect', () => process.exit(0));
}
