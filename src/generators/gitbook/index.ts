import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { SiteRedirect } from '../existing-site.ts';
import type { Generator } from '../generator.ts';
import { readLinkList } from '../link-lists.ts';
import type { Toc } from '../toc.ts';
import { GITBOOK_TAG, gitbookDialect } from './dialect.ts';

export const gitbook: Generator = {
  name: 'GitBook',
  configuredIn(repo, folder) {
    const problems: Problem[] = [];
    const configFile = joinPath(folder, '.gitbook.yaml');
    const config = readDataFile(repo, configFile, problems);
    const root = asText(config?.root);
    if (root === undefined) return undefined;
    const docs = joinPath(folder, root);
    const summary = asText(asRecord(config?.structure).summary);
    const file = joinPath(docs, summary ?? '');
    const navigation = (): Toc => ({ file, folder: parentOf(file), items: readLinkList(repo.text(file) ?? '') });
    const redirects = (): SiteRedirect[] =>
      Object.entries(asRecord(config?.redirects)).map(([from, value]) => {
        const to = asText(value) ?? '';
        const line = (repo.text(configFile) ?? '').split('\n').findIndex((text) => text.includes(`${from}:`)) + 1;
        return {
          file: configFile,
          line: line || 1,
          from: from.replace(/^\//, ''),
          to: /^https?:/.test(to) ? to : joinPath(docs, to),
        };
      });
    const isMoved = summary !== undefined && !/^(\.\/)?SUMMARY\.md$/.test(summary) && repo.isFile(file);
    return { docs, configFile, problems, redirects, ...(isMoved && { navigation }) };
  },
  syntax: { dialects: [gitbookDialect], templateTags: GITBOOK_TAG },
};
