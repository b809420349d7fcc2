import type { Root } from 'hast';
import type { RootContent } from 'mdast';
import { paragraph } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import { applyAbbreviations } from '../../markdown/dialects/abbreviations.ts';
import type { FrontMatter } from '../../markdown/front-matter/front-matter.ts';
import { redirectsIn } from '../../markdown/front-matter/page-meta.ts';
import type { PageMeta } from '../../markdown/parsed-page.ts';
import { asBoolean, asList, asNumber } from '../../text/loose-values.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { addFootnoteAnchors, headingIds } from './anchors.ts';
import { appendChildLinks } from './child-links.ts';
import { readJekyllSite, recogniseJekyll, showsDrafts } from './config.ts';
import { kramdownComments, unrunConditions } from './hidden-text.ts';
import { abbreviations, definitionLists, kramdown } from './kramdown.ts';
import { liquid } from './liquid.ts';
import { JEKYLL } from './name.ts';
import { kramdownOf, settingsOf } from './settings.ts';
import { templates } from './templates.ts';
import { visibilityIn } from './visibility.ts';

const INTERNAL = /^_(site|includes|layouts|sass|data|plugins|drafts|config\.yml)$/;

function isInternal(repo: Repository, file: string): boolean {
  if (!INTERNAL.test(nameOf(file)) || !repo.isFile(joinPath(parentOf(file), '_config.yml'))) return false;
  return nameOf(file) !== '_drafts' || !showsDrafts(repo, parentOf(file));
}

function readMeta(front: FrontMatter): PageMeta {
  const { values } = front;
  // A permalink may be a pattern, such as `/:path/`.
  const permalink = redirectsIn(front, 'permalink').filter(({ from }) => /^\/[^:]+$/.test(from));
  return {
    order: asNumber(values.nav_order),
    hidden: asBoolean(values.nav_exclude),
    draft: asBoolean(values.published) === false || undefined,
    visibility: visibilityIn(values),
    redirects: [...redirectsIn(front, 'redirect_from'), ...permalink],
  };
}

/** Where `redirect_to` cannot make a redirect, the page gets a link, since it often has no text. */
function linkOnward({ values, lineOf }: FrontMatter, context: PageContext): RootContent[] {
  const [url] = asList(values.redirect_to);
  if (!url) return [];
  const start = { line: lineOf('redirect_to'), column: 1 };
  const message = `"redirect_to" makes no redirect, so the page links to "${url}". Use "redirect_from" on the page that it leads to, or remove it.`;
  context.report('unsupported', context.locate(start.line), message);
  return [paragraph({ type: 'link', url, children: [{ type: 'text', value: url }], position: { start, end: start } })];
}

function convertFrontMatter(front: FrontMatter, context: PageContext): RootContent[] {
  if (asBoolean(settingsOf(context)?.config.unpublished)) delete front.values.published;
  return linkOnward(front, context);
}

function transformHtml(tree: Root, context: PageContext): void {
  if (kramdownOf(context)) {
    applyAbbreviations(tree, context);
    addFootnoteAnchors(tree, context);
  }
  appendChildLinks(tree, context);
}

export const jekyll: Generator = {
  name: JEKYLL,
  configuredIn: readJekyllSite,
  recognise: recogniseJekyll,
  conventions: { isInternal },
  syntax: {
    dialects: [templates, unrunConditions, liquid, kramdownComments, abbreviations, definitionLists, kramdown],
    readMeta,
    headingIds,
    transformHtml,
    convertFrontMatter,
  },
};
