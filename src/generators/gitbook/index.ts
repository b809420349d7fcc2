import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { GITBOOK_TAG, gitbookDialect } from './dialect.ts';

export const gitbook: Generator = {
  name: 'GitBook',
  configuredIn(repo, folder) {
    const problems: Problem[] = [];
    const configFile = joinPath(folder, '.gitbook.yaml');
    const root = asText(readDataFile(repo, configFile, problems)?.root);
    return root === undefined ? undefined : { docs: joinPath(folder, root), configFile, problems };
  },
  syntax: { dialects: [gitbookDialect], templateTags: GITBOOK_TAG },
};
