import { toString } from 'hast-util-to-string';
import { asList, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { publishedByGlobs } from '../page-globs.ts';
import { readConf } from './conf.ts';
import { idOf, mystDialect } from './dialect.ts';
import { NAME } from './name.ts';
import { docName, readToctrees } from './toctree.ts';

export const sphinx: Generator = {
  name: NAME,
  recognise(repo, docs) {
    const configFile = joinPath(docs, 'conf.py');
    const text = repo.text(configFile)?.replaceAll('\r\n', '\n') ?? '';
    if (!/myst_(parser|nb)/.test(text)) return undefined;
    const conf = readConf(text);
    const [logo, favicon] = [conf.html_logo, conf.html_favicon].map(asText).map((path) => path && joinPath(docs, path));
    const root = joinPath(docs, asText(conf.root_doc ?? conf.master_doc) ?? 'index');
    return {
      docs,
      configFile,
      identity: {
        title: asText(conf.project),
        language: asText(conf.language)?.replace('_', '-'),
        logo: logo ? { light: logo } : undefined,
        favicon,
      },
      publishes: publishedByGlobs(docs, { exclude: asList(conf.exclude_patterns) }),
      urlOf: ({ path }) => `${docName(path)}.html`.replace(/(^|\/)index\.html$/, '$1'),
      navigation({ pages }) {
        const items = readToctrees(repo, docs, root, pages);
        return items.length > 0 ? { file: configFile, folder: docs, items } : undefined;
      },
      links(pages) {
        const files = new Map(pages.map(({ file }) => [docName(file), file]));
        const labels = new Map(
          pages.flatMap(({ file }) =>
            [...(repo.text(file) ?? '').matchAll(/^ *\(([^()\n]+)\)=/gm)].map(
              ([, label = '']) => [label.toLowerCase(), { file, fragment: idOf(label) }] as const,
            ),
          ),
        );
        return (url, from) => {
          const file = files.get(joinPath(url.startsWith('/') ? docs : parentOf(from.file), url.replace(/^\//, '')));
          return labels.get(url.replace(/^#/, '').toLowerCase()) ?? (file ? { file } : undefined);
        };
      },
    };
  },
  syntax: {
    dialects: [mystDialect],
    headingIds: (headings, context) =>
      context.isFor(NAME)
        ? headings
            .map((heading) =>
              heading.properties.id ? String(heading.properties.id) : idOf(toString(heading)) || undefined,
            )
            .map((id, index, ids) => (ids.indexOf(id) === index ? id : undefined))
        : undefined,
  },
};
