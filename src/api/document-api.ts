import type { Repository } from '../repository/repository.ts';
import { urlSegment } from '../text/page-ids.ts';
import { joinPath, nameOf, parentOf, within } from '../text/paths.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { mergeDocs, type ApiDocs } from './api-docs.ts';
import { documentOpenApi } from './openapi/document.ts';
import { documentPython } from './python/document.ts';
import type { ApiTarget } from './targets.ts';
import { documentTypeScript } from './typescript/document.ts';

/** Generates the reference pages, as if they were files under `api/` in the docs folder. */
export async function documentApi(
  tools: BuildTools,
  repo: Repository,
  docs: string,
  api: ApiTarget[],
): Promise<ApiDocs> {
  const top = joinPath(docs, 'api');
  const taken = new Set<string>();
  const folderFor = (name: string): string => {
    let segment = urlSegment(name);
    for (let suffix = 2; taken.has(segment); suffix++) segment = `${urlSegment(name)}-${suffix}`;
    taken.add(segment);
    return joinPath(top, segment);
  };
  const all: ApiDocs[] = [];
  for (const target of api) {
    if (target.kind === 'python') all.push(await documentPython(tools, repo, target.path, top));
    else if (target.kind === 'typescript')
      all.push(await documentTypeScript(tools, repo, target, folderFor(target.name.replace('/', '-'))));
    else {
      // `v2/openapi.yaml` in the docs goes by its folder.
      const folder = nameOf(parentOf(within(docs, target.path) ?? ''));
      const stem = nameOf(target.path).replace(/(\.(openapi|swagger))?\.\w+$/i, '');
      all.push(
        documentOpenApi(
          repo,
          target.path,
          folderFor(/^(openapi|swagger)$/i.test(stem) && folder && folder !== 'api' ? folder : stem),
        ),
      );
    }
  }
  return mergeDocs(all);
}
