import { formerFolderOf } from '../pages/former-folder.ts';
import { OtherFiles } from '../pages/other-files.ts';
import type { Surroundings } from '../pages/site-map.ts';
import { parentOf } from '../text/paths.ts';
import type { SiteRequest } from './site-request.ts';

export function surroundingsOf({ inputs, address, origin, kept, unkept, past }: SiteRequest): Surroundings {
  if (past) {
    const { attached } = past.current.sources;
    return { others: new OtherFiles({ base: parentOf(address.base), attached, isPast: true }) };
  }
  const { attached, existing } = inputs.sources;
  return {
    others: new OtherFiles({ base: address.base, attached, kept, unkept }),
    // A site with aliases is in the folder of one of them, and those are served apart.
    formerFolder: existing.aliases ? undefined : formerFolderOf(existing.servedAt, address, origin.name),
  };
}
