import picomatch from 'picomatch';
import type { Reference } from '../markdown/parsed-page.ts';
import type { Page } from '../pages/site-map.ts';
import { toSitePage } from '../pages/site-page.ts';
import { candidatesFor, findTarget, type Target } from '../pages/targets.ts';
import { didYouMean } from '../report/suggest.ts';
import { submoduleOf } from '../repository/submodules.ts';
import { CHECK_OUT_SUBMODULES } from '../sources/checkout.ts';
import { decodeLeniently, makeInert, splitUrl } from '../text/url.ts';
import { afterMoves, correctionOf, inRightCase } from './corrections.ts';
import { linkFrom, suggestPath } from './suggest-path.ts';
import type { Fault, LinkContext, Outcome, Resolution } from './resolution.ts';
import { toPage, toTarget } from './to-target.ts';

export type { LinkContext, Resolution };

/** A `?` before a path exempts it. `?tab=2` is a query. */
const EXEMPT = /^\?(?![^/#]*=)(?=[^#]*[./]|#)/;

/** Matches `ignore_links`. Leading `./`, `../` and `/` do not count, since no glob would cross them. */
export function ignoreMatcher(globs: string[]): LinkContext['isIgnored'] {
  const trim = (text: string): string => text.replace(/^(\.{0,2}\/)+/, '');
  const matches = picomatch(globs.map(trim).filter(Boolean), { dot: true });
  return (url) => globs.length > 0 && matches(trim(url));
}

/** Decides where one reference leads on the site, and what is wrong with it. A broken one stays as written. */
export function resolveReference(context: LinkContext, page: Page, reference: Reference): Resolution {
  const url = reference.url.replace(EXEMPT, '');
  const { fault, href = url, page: target } = follow(context, page, { ...reference, url });
  const resolution = { href: makeInert(href), page: target };
  if (!fault || reference.unchecked || url !== reference.url) return resolution;
  const { path } = splitUrl(url);
  if ([url, path, ...(path ? candidatesFor(context, [page.file], path) : [])].some((form) => context.isIgnored(form)))
    return resolution;
  const [code, message, cause, rightPath] = fault;
  const problem = { code, file: reference.file, line: reference.line, message, cause };
  return { ...resolution, problem: rightPath ? { ...problem, correction: correctionOf(url, rightPath) } : problem };
}

/** A page that shares its folder with another language links to files of that language, and means its own. */
function inReadersLanguage({ map, sources }: LinkContext, from: Page, to: Page, fragment: string | undefined): Page {
  const translation = map.translation(to, from.locale);
  if (from.fallbackFor) return fragment ? to : translation;
  // A link to its own original is meant as written.
  return sources.places.has(from.file) && to.locale === map.locales[0] && translation !== from ? translation : to;
}

/** Follows a link that only the existing site's generator understands. */
function followName(context: LinkContext, page: Page, reference: Reference): Outcome | undefined {
  const named = context.findNamed?.(reference.url, toSitePage(page));
  if (!named) return undefined;
  if ('fault' in named)
    return { href: '', fault: named.fault === undefined ? undefined : ['broken-link', named.fault] };
  const { file, fragment } = named;
  const parts = { ...splitUrl(fragment ? `#${encodeURIComponent(fragment)}` : ''), path: file };
  const found = context.map.byFile.get(file);
  if (found)
    return toTarget(
      context,
      { kind: 'page', page: inReadersLanguage(context, page, found, fragment) },
      parts,
      reference,
    );
  const other = context.map.others.of(file);
  if (other) return toTarget(context, { kind: 'other', ...other }, parts, reference);
  return context.repo.isFile(file) ? toTarget(context, { kind: 'file', file }, parts, reference) : undefined;
}

function follow(context: LinkContext, page: Page, reference: Reference): Outcome {
  const named = followName(context, page, reference);
  if (named) return named;
  const parts = splitUrl(reference.url);
  if (parts.path === '') return toPage(context, page, parts, parts.query);
  // A page that is a symbolic link was written for the place of the real file.
  const from = [page.file, reference.file, context.repo.isFile(page.file) ? context.repo.real(page.file) : page.file];
  if (reference.startsAtFile) from.unshift(reference.file);
  // A translation that is kept apart links to what lies around its original.
  if (context.sources.places.has(page.file)) from.push(context.map.translation(page, context.map.locales[0]).file);
  const find = (path: string, ignoreCase = false): Target | undefined =>
    findTarget(context, page.fallbackFor ?? page, from, path, ignoreCase);
  // A file may have `#` or `%20` in its very name.
  const literal = [decodeLeniently(reference.url), reference.url].find(
    (name) => name !== parts.path && context.repo.isFile(candidatesFor(context, [page.file], name)[0] ?? ''),
  );
  const target = find(literal ?? parts.path);
  if (target?.kind === 'page') target.page = inReadersLanguage(context, page, target.page, parts.fragment);
  if (target) return toTarget(context, target, literal ? splitUrl('') : parts, reference);

  const lookalike = find(parts.path, true);
  if (lookalike) {
    const file = lookalike.kind === 'page' ? lookalike.page.file : lookalike.file;
    const message = `"${parts.path}" differs in letter case from "${linkFrom(reference.file, file)}", and is broken on github.com.`;
    const respelt = inRightCase(context.repo, parts.path, file);
    return {
      fault: ['letter-case', message, undefined, respelt && find(respelt) ? respelt : undefined],
      ...toTarget(context, lookalike, parts, reference),
    };
  }
  return { fault: missing(context, reference, parts.path) };
}

function missing(context: LinkContext, { file, embed }: Reference, path: string): Fault {
  const candidates = candidatesFor(context, [file], path);
  const submodule = candidates
    .map((candidate) => submoduleOf(context.sources.submodules, candidate))
    .find((found) => found?.isCheckedOut === false);
  if (submodule) {
    const message = `"${path}" is in the submodule ${submodule.path}, which is not checked out. ${CHECK_OUT_SUBMODULES}.`;
    return ['submodule', message, submodule.path];
  }
  const unserved = candidates.find((item) => context.map.others.isAttachedPath(item) && context.repo.kind(item));
  if (unserved !== undefined) {
    const why = context.repo.kind(unserved) === 'folder' ? 'has no index.html' : 'is hidden, excluded or a secret';
    const message = `"${path}" is among the static files, but ${why}, so the site does not serve it.`;
    return [embed ? 'missing-image' : 'broken-link', message, candidates[0]];
  }
  const moved = afterMoves(context, file, path);
  const message = `"${path}" does not exist.${didYouMean(moved ?? suggestPath(context, file, path))}`;
  return [embed ? 'missing-image' : 'broken-link', message, candidates[0], moved];
}
