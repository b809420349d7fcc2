import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { cleanUpOnExit } from './lifetime.ts';

/** Runs an entry point of the bundle, and exits when it is done, whatever it left waiting. */
export async function runMain(entryUrl: string, main: (distDir: string) => Promise<void>): Promise<never> {
  cleanUpOnExit();
  await main(path.dirname(path.dirname(fileURLToPath(entryUrl))));
  // Writes to a pipe are queued, and exiting would drop them.
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  );
  process.exit();
}
