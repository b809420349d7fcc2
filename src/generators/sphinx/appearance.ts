import type { Repository } from '../../repository/repository.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { joinPath } from '../../text/paths.ts';
import type { SiteIdentity } from '../existing-site.ts';
import { htmlSnippets, thisYear } from '../shared/snippets.ts';
import { stylesheetColours } from '../shared/stylesheet-colours.ts';

/** What Furo, and the themes of PyData and Read the Docs, are told. */
export function readAppearance(repo: Repository, docs: string, conf: Record<string, unknown>): SiteIdentity {
  const options = asRecord(conf.html_theme_options);
  const sheets = asList(conf.html_static_path).flatMap((folder) =>
    asList(conf.html_css_files).map((name) => joinPath(docs, folder, name)),
  );
  const furo = ['color-brand-primary', 'color-brand-content'].map((name) => ({
    light: asText(asRecord(options.light_css_variables)[name]),
    dark: asText(asRecord(options.dark_css_variables)[name]),
  }));
  const copyrights = conf.html_show_copyright === false ? [] : asList(conf.copyright);
  const lines = copyrights.map((line) => `© ${escapeHtml(line.replaceAll('%Y', () => thisYear(repo)))}`);
  // PyData's may be a URL to load it from.
  const [content] = /^https?:\S+$/.test(String(options.announcement)) ? [] : htmlSnippets(options.announcement);
  return {
    colours: [
      ...furo,
      ...stylesheetColours(repo, sheets, ['var(--color-brand-primary)', 'var(--pst-color-primary)']),
      { light: asText(options.style_nav_header_background) },
    ],
    stylesheets: { files: sheets },
    logoReplacesTitle: options.sidebar_hide_name === true || options.logo_only === true || undefined,
    footer: { lines: htmlSnippets(...lines) },
    announcement: content && { content, isDismissible: false },
  };
}
