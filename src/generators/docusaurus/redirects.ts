import type { Problem } from '../../report/problem.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import { isExternal, splitUrl } from '../../text/url.ts';
import type { SitePage, SiteRedirect } from '../existing-site.ts';
import type { Layout } from './layout.ts';
import { pluginsNamed } from './plugins.ts';

/** Those of the `client-redirects` plugin, in each language. */
export function readRedirects(layout: Layout, pages: SitePage[], problems: Problem[]): SiteRedirect[] {
  const asked = pluginsNamed(layout.config, 'client-redirects').flatMap((options) => [
    ...listed(layout, options),
    ...pages.flatMap((page) => made(options, page, problems)),
  ]);
  // Such a site serves `/x` from `x.html`, and so has both URLs.
  const isBare = layout.config.get('trailingSlash').peek() === false;
  const twins = isBare ? asked.filter(({ from }) => !from.endsWith('.html')) : [];
  return [...asked, ...twins.map((redirect) => ({ ...redirect, from: `${redirect.from}.html`, isImplied: true }))];
}

function listed({ languages }: Layout, options: Setting): SiteRedirect[] {
  return options
    .get('redirects')
    .items()
    .flatMap((entry) => {
      const values = asRecord(entry.data());
      const to = asText(values.to) ?? '';
      return languages.flatMap(({ prefix }) =>
        asList(values.from).map((from) => ({
          ...entry.location,
          from: joinPath(prefix, splitUrl(from).path),
          to: isExternal(to) || !prefix ? to : `/${prefix}${to}`,
          isImplied: prefix !== '',
        })),
      );
    });
}

function made(options: Setting, { url, locale }: SitePage, problems: Problem[]): SiteRedirect[] {
  const route = `/${within(locale, joinPath(url)) ?? ''}`;
  const { location } = options.get('createRedirects');
  const created = options.get('createRedirects').call(route);
  if (created.kind === 'unknown') {
    const message =
      'The redirects of "createRedirects" are missing, since configuration is read and never run. List them under "redirects".';
    problems.push({ code: 'metadata', ...location, message });
  }
  const extensions = route === '/' ? [] : asList(options.get('fromExtensions').peek());
  return [...asList(created.peek()), ...extensions.map((extension) => `${route}.${extension}`)].map((from) => ({
    ...location,
    from: joinPath(locale, from),
    to: `/${url}`,
    isImplied: true,
  }));
}
