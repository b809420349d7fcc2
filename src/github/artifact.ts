import path from 'node:path';
import { DefaultArtifactClient } from '@actions/artifact';
import { messageOf, UserError } from '../report/errors.ts';
import type { Site } from '../site/site.ts';
import { writePagesTar } from '../site/tar.ts';
import { withScratch } from '../system/lifetime.ts';
import { withoutAnnotations } from './quiet.ts';

/** Uploads the site for `actions/deploy-pages`, and returns the artifact's id. */
export function uploadSite(site: Site, name: string, tempDir: string): Promise<number | undefined> {
  return withScratch(tempDir, async (folder) => {
    const tar = path.join(folder, 'artifact.tar');
    await writePagesTar(site, tar);
    try {
      // A day is enough to deploy it. Level 1 already shrinks HTML tenfold, in a third of the default's time.
      const upload = withoutAnnotations(() =>
        new DefaultArtifactClient().uploadArtifact(name, [tar], folder, { retentionDays: 1, compressionLevel: 1 }),
      );
      return (await upload).id;
    } catch (cause) {
      throw new UserError(`The site could not be uploaded: ${messageOf(cause)}`, { cause });
    }
  });
}
