import type { Repository } from '../../repository/repository.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { splitUrl } from '../../text/url.ts';
import type { NamedTarget, SitePage } from '../existing-site.ts';
import { keyOf, type Content } from './content.ts';
import { fileAt, type Mount } from './mounts.ts';

/** Follows a path to a file that Hugo sees in another place than the repository has it: in content, static or assets. */
export function mountedLinks(
  repo: Repository,
  mounts: Mount[],
  content: Content,
  publishes: (file: string) => boolean,
): (url: string, from: SitePage) => NamedTarget | undefined {
  return (url, from) => {
    const { path, fragment } = splitUrl(url);
    const page = content.entryOf(from.file);
    if (!page || !path || /^([a-z][\w+.-]*:|\/\/)/i.test(url)) return undefined;
    const isRooted = path.startsWith('/');
    if (repo.kind(joinPath(isRooted ? page.language.content : parentOf(from.file), path))) return undefined;
    const found = content.at(joinPath(isRooted ? '' : parentOf(page.path), path), page.language)?.file;
    const repeat = content.repeats.find(
      (entry) => isRooted && entry.language === page.language && keyOf(entry) === joinPath(path),
    );
    const mounted = repeat?.file ?? found;
    if (mounted) return publishes(mounted) ? { file: mounted, fragment } : undefined;
    const served = fileAt(repo, mounts, 'static', joinPath(isRooted ? '' : from.url.replace(/[^/]*$/, ''), path));
    const file = served ?? fileAt(repo, mounts, 'assets', path);
    return file === undefined ? undefined : { file, fragment };
  };
}
