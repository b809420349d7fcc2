import { statSync } from 'node:fs';
import path from 'node:path';
import { Mistakes } from '../options/mistakes.ts';
import { parseOptions } from '../options/parse.ts';
import { served } from '../pipeline/draft-site.ts';
import { UserError } from '../report/errors.ts';
import { listFiles } from '../system/files.ts';
import { flagOf, type Invocation } from './arguments.ts';
import { portOf, PreviewServer } from './preview-server.ts';

/** Serves a built site until interrupted. */
export async function serve({ folder, raw, flags }: Invocation): Promise<never> {
  const mistakes = new Mistakes(flagOf);
  const { base = '' } = parseOptions(raw, mistakes);
  mistakes.throwIfAny();
  if (!statSync(path.join(folder, '_astro'), { throwIfNoEntry: false }))
    throw new UserError(
      `"${folder}" is not a built site. Name the folder that "build" wrote, or a preview was saved in.`,
    );
  const server = new PreviewServer(base);
  server.show(served(new Map(listFiles(folder).map((name) => [name, { copyOf: path.resolve(folder, name) }]))));
  console.log(`Serving ${await server.listen(portOf(flags.port), flags.host)} (Ctrl+C to stop)`);
  return new Promise(() => {});
}
