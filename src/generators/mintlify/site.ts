import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { withoutPageExtension } from '../../text/file-types.ts';
import { lineAt } from '../../text/lines.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { dollarsIn } from '../shared/dollars.ts';
import { bundled } from '../shared/page-globs.ts';
import { expandRedirect } from '../shared/redirect-tables.ts';
import { readAppearance } from './appearance.ts';
import { readConfig } from './config.ts';
import { firstPageOf, readNavigation } from './navigation.ts';
import { readPublished } from './publishing.ts';
import { findPublicMark, readVisibility } from './visibility.ts';

export function readMintlify(repo: Repository, docs: string): FoundSite | undefined {
  const file = ['docs.json', 'mint.json'].map((name) => joinPath(docs, name)).find((name) => repo.isFile(name));
  const text = (file && repo.text(file)) ?? '';
  // Other tools have a `docs.json` too.
  if (!file || !(text.includes('mintlify') || (text.includes('"navigation"') && text.includes('"colors"'))))
    return undefined;
  const problems: Problem[] = [];
  const { config, files } = readConfig(repo, file, problems);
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
  const { publishes, pages: published } = readPublished(repo, docs, files);
  const publicMark = findPublicMark(repo, files, published);
  if (publicMark) {
    const message =
      '"public" shows that readers must sign in to the rest of the site, so every page that is not public is withheld. To publish them all, remove each "public".';
    problems.push({ code: 'withheld', ...publicMark, message });
  }
  const first = firstPageOf(config);
  return {
    docs,
    configFile: file,
    problems,
    notCarried: ['integrations']
      .filter((key) => config[key])
      .map((key) => ({ ...placeOf(`"${key}"`), what: `"${key}"` })),
    identity: {
      title: asText(config.name),
      description: asText(config.description),
      logo: light ? { light, dark: image(config.logo, 'dark') } : undefined,
      logoReplacesTitle: true,
      ...readAppearance(config),
      favicon: image(config.favicon, 'light'),
      social: Object.values(asRecord(asRecord(config.footer).socials ?? config.footerSocials)).map((href) => ({
        href: asText(href) ?? '',
      })),
    },
    // Files are behind the sign-in too, so only those that public pages use are published.
    publishes: publicMark ? bundled(publishes) : publishes,
    withholdsUsedFiles: !publicMark,
    visibilityOf: readVisibility(config, docs, publicMark !== undefined),
    settingsFor: dollarsIn(docs, asRecord(config.styling).latex === false ? 'text' : 'math'),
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
