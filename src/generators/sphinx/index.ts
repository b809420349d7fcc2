import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { readAppearance } from './appearance.ts';
import { factsOf } from './conditions.ts';
import { readConf } from './conf.ts';
import { mystDialect } from './dialect.ts';
import { headingIds } from './heading-ids.ts';
import { namedLinks } from './links.ts';
import { NAME } from './name.ts';
import type { PageSettings } from './page-settings.ts';
import { publishedBySphinx, visibilityIn } from './publishing.ts';
import { substitutionDialect } from './substitutions.ts';
import { docName, readToctrees } from './toctree.ts';

const NEEDED = /^(project|language|html_logo|html_favicon|root_doc|master_doc|myst_enable_extensions)$/;

function documentsIn(repo: Repository, folder: string): string[] {
  return [...repo.list(folder)].flatMap(([name, kind]) => {
    if (name.startsWith('.')) return [];
    if (kind === 'folder') return documentsIn(repo, joinPath(folder, name));
    return docName(name) === name ? [] : joinPath(folder, name);
  });
}

export const sphinx: Generator = {
  name: NAME,
  recognise(repo, folder) {
    // With a separate build folder, the sources lie one level down.
    const docs =
      ['', 'source', 'src']
        .map((name) => joinPath(folder, name))
        .find((item) => repo.isFile(joinPath(item, 'conf.py'))) ?? folder;
    const configFile = joinPath(docs, 'conf.py');
    const text = repo.text(configFile)?.replaceAll('\r\n', '\n') ?? '';
    if (!/^[^#\n]*myst_(parser|nb)/m.test(text)) return undefined;
    const read = readConf(text, (name) =>
      [docs, parentOf(docs), '']
        .map((home) => repo.text(joinPath(home, `${name.replaceAll('.', '/')}.py`))?.replaceAll('\r\n', '\n'))
        .find(Boolean),
    );
    const { values, computed } = read;
    const conf = Object.fromEntries(values);
    const [logo, favicon] = [conf.html_logo, conf.html_favicon].map(asText).map((path) => path && joinPath(docs, path));
    const root = joinPath(docs, asText(conf.root_doc ?? conf.master_doc) ?? 'index');
    const problems = [...computed]
      .filter(([name]) => NEEDED.test(name))
      .map(([name, line]): Problem => {
        const message = `Some or all of "${name}" is left out, since Python computes it. Configuration is read and never run: write this as plain data.`;
        return { code: 'metadata', file: configFile, line, message };
      });
    const publishes = publishedBySphinx(read, { source: docs, root, configFile }, problems);
    const substitutes = asList(conf.myst_enable_extensions).includes('substitution');
    const settings: PageSettings = {
      source: docs,
      substitutions: substitutes ? asRecord(conf.myst_substitutions) : undefined,
      facts: factsOf(read),
      extlinks: asRecord(conf.extlinks),
      config: Object.fromEntries(
        [...values].filter(([name, value]) => typeof value === 'string' && !computed.has(name)),
      ),
    };
    const copyright = values.has('copyright') || computed.has('copyright') ? 'copyright' : 'project_copyright';
    let documents: string[] | undefined;
    return {
      docs: folder,
      configFile,
      identity: {
        title: asText(conf.project),
        language: asText(conf.language)?.replace('_', '-'),
        logo: logo ? { light: logo } : undefined,
        favicon,
        ...readAppearance(repo, docs, { ...conf, copyright: computed.has(copyright) ? undefined : conf[copyright] }),
      },
      problems,
      publishes,
      visibilityOf: (_file, front) => visibilityIn(front, conf.myst_html_meta),
      urlOf: ({ file, path }) => {
        const own = docs === folder ? path : within(docs, file);
        return own && `${docName(own)}.html`.replace(/(^|\/)index\.html$/, '$1');
      },
      navigation({ pages }) {
        const items = readToctrees(repo, docs, root, pages);
        return items.length > 0 ? { file: configFile, folder: docs, items } : undefined;
      },
      links: (pages) => namedLinks(repo, docs, pages),
      settingsFor: (file): PageSettings =>
        /\bglob:/.test(repo.text(file) ?? '')
          ? {
              ...settings,
              documents: (documents ??= documentsIn(repo, docs).filter(publishes).map(docName).toSorted()),
            }
          : settings,
    };
  },
  syntax: { dialects: [mystDialect, substitutionDialect], headingIds },
};
