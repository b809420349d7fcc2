import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { pack, type Header } from 'tar-stream';
import { foldersAbove } from '../text/paths.ts';
import { bytesOf, sizeOf, type Site } from './site.ts';

/** Writes the tar that Pages takes: uncompressed, context-readable files and folders, all under `./`. */
export async function writePagesTar(site: Site, target: string): Promise<void> {
  const tar = pack();
  const mtime = new Date();
  const add = (
    header: Pick<Header, 'name' | 'mode'> & Partial<Header>,
    content: Buffer = Buffer.alloc(0),
  ): Promise<void> =>
    new Promise(
      (resolve, reject) =>
        void tar.entry({ ...header, mtime }, content, (error) => (error ? reject(error) : resolve())),
    );
  const fill = async (): Promise<void> => {
    const folders = new Set<string>();
    await add({ name: './', type: 'directory', mode: 0o755 });
    for (const [path, file] of site) {
      for (const folder of foldersAbove(path)) {
        if (!folders.has(folder)) await add({ name: `./${folder}/`, type: 'directory', mode: 0o755 });
        folders.add(folder);
      }
      const header = { name: `./${path}`, mode: 0o644, mtime };
      if ('copyOf' in file) await pipeline(createReadStream(file.copyOf), tar.entry({ ...header, size: sizeOf(file) }));
      else await add(header, bytesOf(file));
    }
    tar.finalize();
  };
  await Promise.all([pipeline(tar, createWriteStream(target)), fill()]);
}
