import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { firstLanguage } from '../first-language.ts';
import { findLinkList, isLinkList } from '../link-lists.ts';
import { publishedByMdBook } from './chapters.ts';
import { mdbookDialect } from './dialect.ts';
import { MDBOOK } from './name.ts';

const CONFIG_FILE = 'book.toml';

export const mdbook: Generator = {
  name: MDBOOK,
  configuredIn(repo, folder) {
    const file = joinPath(folder, CONFIG_FILE);
    if (!repo.isFile(file)) return undefined;
    const problems: Problem[] = [];
    const { book, output } = readDataFile(repo, file, problems) ?? {};
    const { src, title, description, language } = asRecord(book);
    const docs = joinPath(folder, asText(src) ?? 'src');
    return {
      docs,
      publishes: publishedByMdBook(repo, docs, asText(asRecord(asRecord(output).html)['input-404']) ?? '404.md'),
      configFile: file,
      problems,
      identity: { title: asText(title), description: asText(description), language: firstLanguage(language) },
    };
  },
  conventions: {
    // A `SUMMARY.md` that is prose is a page like any other.
    describesSite: (repo, file) =>
      nameOf(file) === CONFIG_FILE || (nameOf(file) === 'SUMMARY.md' && isLinkList(repo.text(file) ?? '')),
    findToc: (search) => findLinkList(search, /^SUMMARY\.md$/),
  },
  syntax: { dialects: [mdbookDialect], region: { start: /\bANCHOR: *([\w.-]*)/, end: /\bANCHOR_END: *([\w.-]*)/ } },
};
