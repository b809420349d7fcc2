import ignore from 'ignore';
import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { withoutPageExtension } from '../../text/file-types.ts';
import { lineAt } from '../../text/lines.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { expandRedirect } from '../shared/redirect-tables.ts';
import { firstPageOf, readNavigation } from './navigation.ts';

/** What Mintlify never serves as a page. */
const IGNORED = [
  '/snippets/**/*.md',
  '/snippets/**/*.mdx',
  '/snippets/**/*.jsx',
  'README.md',
  'LICENSE.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'AGENTS.md',
  'CLAUDE.md',
  '/docs.json',
  '/mint.json',
];

export function readMintlify(repo: Repository, docs: string): FoundSite | undefined {
  const file = ['docs.json', 'mint.json'].map((name) => joinPath(docs, name)).find((name) => repo.isFile(name));
  const text = (file && repo.text(file)) ?? '';
  // Other tools have a `docs.json` too.
  if (!file || !(text.includes('mintlify') || (text.includes('"navigation"') && text.includes('"colors"'))))
    return undefined;
  const problems: Problem[] = [];
  const config = readDataFile(repo, file, problems) ?? {};
  const placeOf = (written: string): { file: string; line: number } => ({
    file,
    line: lineAt(text, Math.max(0, text.indexOf(written))),
  });
  if (/"(openapi|asyncapi)"\s*:/.test(text)) {
    const message =
      'The pages that Mintlify makes from a spec are not at their URLs. Name the spec in the "api" input to document it.';
    problems.push({ code: 'unsupported', ...placeOf('api"'), message });
  }
  const image = (value: unknown, theme: string): string | undefined => {
    const path = asText(asRecord(value)[theme] ?? value);
    return path && joinPath(docs, path);
  };
  const light = image(config.logo, 'light');
  const ignored = ignore({ ignoreCase: false })
    .add(IGNORED)
    .add(repo.text(joinPath(docs, '.mintignore')) ?? '');
  const first = firstPageOf(config);
  return {
    docs,
    configFile: file,
    problems,
    notCarried: ['colors', 'integrations', 'banner']
      .filter((key) => config[key])
      .map((key) => ({ ...placeOf(`"${key}"`), what: `"${key}"` })),
    identity: {
      title: asText(config.name),
      description: asText(config.description),
      logo: light ? { light, dark: image(config.logo, 'dark') } : undefined,
      favicon: image(config.favicon, 'light'),
      social: Object.values(asRecord(asRecord(config.footer).socials ?? config.footerSocials)).map((href) => ({
        href: asText(href) ?? '',
      })),
    },
    publishes: (path) => !ignored.ignores(within(docs, path) || 'index'),
    homeFile:
      first &&
      ['mdx', 'md'].map((extension) => joinPath(docs, `${first}.${extension}`)).find((name) => repo.isFile(name)),
    urlOf: (page) => `${withoutPageExtension(within(docs, page.file) ?? '')}/`.replace(/(^|\/)index\/$/, '$1'),
    navigation: (request) => ({ file, folder: docs, ...readNavigation(config, request) }),
    redirects: (pages) =>
      [config.redirects]
        .flat()
        .map(asRecord)
        .flatMap(({ source, destination }) =>
          typeof source === 'string' && typeof destination === 'string'
            ? expandRedirect(source, destination, placeOf(source), pages)
            : [],
        ),
  };
}
