import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseFragment } from 'parse5';
import { Store } from '../../src/cache/store.ts';
import { SYNTAXES } from '../../src/generators/index.ts';
import { parsePage } from '../../src/markdown/parse-page.ts';
import { Mistakes } from '../../src/options/mistakes.ts';
import { planCheckout } from '../../src/pipeline/plan-checkout.ts';
import { readInputs } from '../../src/plan/inputs.ts';
import { formatProblem } from '../../src/report/problem.ts';
import { pageRenames } from '../../src/repository/renames.ts';
import { Repository } from '../../src/repository/repository.ts';
import { Toolchain } from '../../src/toolchains/toolchain.ts';
import { makeCache, makeFolder, PROJECT } from './repo.ts';

const ORIGIN = { name: 'widget', url: 'https://github.com/acme/widget', ref: 'main', editRef: 'main' };

const parseHere = async (repo, requests) => requests.map((request) => parsePage(repo, request, SYNTAXES));

/** `files` is a map of paths to contents, or a folder. */
export function inputsOf(files, raw = {}) {
  return readInputs(new Repository(typeof files === 'string' ? files : makeFolder(files)), raw, new Mistakes());
}

export function mistakesOf(files, raw = {}) {
  try {
    inputsOf(files, raw);
    return [];
  } catch (error) {
    if (!error.messages) throw error;
    return error.messages;
  }
}

/** Runs the pipeline up to where Astro would start, under the base `/w`. */
export async function plan(files, raw = {}, store = new Store()) {
  return planRequest({ inputs: inputsOf(files, raw) }, store);
}

/** The same, for checked inputs and any other parts of a request. `render` takes the place of React. */
export async function planRequest({ inputs, render, ...parts }, store = new Store()) {
  const request = {
    inputs,
    renames: existsSync(path.join(inputs.repo.root, '.git')) ? pageRenames(inputs.repo.root, store) : undefined,
    origin: ORIGIN,
    address: { site: 'https://acme.github.io', base: '/w' },
    ...parts,
  };
  const log = { info() {} };
  const machine = {
    log,
    distDir: path.join(PROJECT, 'dist'),
    tempDir: process.env.TEST_ROOT,
    cacheDir: inputs.raw.api ? makeCache() : '',
  };
  const result = await planCheckout(request, { machine, store, toolchain: new Toolchain(machine) }, parseHere, render);
  const article = (id) => result.articles.find(({ page }) => page.id === id);
  const outline = (entries) =>
    entries
      .filter((entry) => !('data-landing' in (entry.attrs ?? {})))
      .map((entry) => (entry.type === 'group' ? { [entry.label]: outline(entry.entries) } : entry.label));
  return {
    ...result,
    article,
    ids: Object.fromEntries(result.map.pages.filter((page) => !page.generated).map((page) => [page.file, page.id])),
    /** Each page's URL, by its file. */
    addresses: Object.fromEntries(
      result.map.pages.filter((page) => !page.generated && !page.fallbackFor).map((page) => [page.file, page.url]),
    ),
    /** The URL that a redirect leads to, by the file that holds it. */
    redirects: Object.fromEntries([...result.map.redirects].map(([file, page]) => [file, page.url])),
    messages: result.problems.map(formatProblem),
    published: [...result.assets.keys()].sort(),
    urls: (id) => urlsIn(article(id).html + article(id).appendix.replace(/<nav class="da-backlinks.*/, '')),
    navigation: (id) => result.navigationOf(article(id).page),
    sidebar: (id = '') => outline(result.navigationOf(article(id).page).sidebar),
  };
}

/** Puts files under `docs/`. */
export const docs = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`docs/${name}`, text]));

export function urlsIn(html) {
  return [...withoutHeadingLinks(html).matchAll(/ (?:href|src|srcset|poster)="([^"]*)"/g)].map((match) =>
    match[1].replaceAll('&amp;', '&'),
  );
}

function withoutHeadingLinks(html) {
  return html.replace(/<div class="sl-heading-wrapper[^>]*>(.*?)<a class="sl-anchor-link".*?<\/a><\/div>/gs, '$1');
}

/** One page, `docs/page.md`, with its HTML rid of the decoration that tests do not care about. */
export async function page(source, files = {}, raw = {}, name = 'page.md') {
  const site = await plan({ 'docs/index.md': '# Home', [`docs/${name}`]: source, ...files }, raw);
  const article = site.article('page');
  const html = withoutHeadingLinks(article?.html ?? '')
    .replace(/<svg [^>]*starlight-aside__icon.*?<\/svg>| data-code="\w+"/gs, '')
    .trim();
  return {
    ...article?.page.parsed,
    ...article,
    title: article?.page.title,
    html,
    text: textOf(html),
    urls: urlsIn(html),
    messages: site.messages,
    site,
  };
}

export function textOf(html) {
  const entities = { '&#x3C;': '<', '&#x26;': '&', '&#x22;': '"', '&#x27;': "'" };
  return html
    .replace(/<(?:[^>"]|"[^"]*")*>/g, '')
    .replace(/&#x\w\w;/g, (entity) => entities[entity])
    .replace(/\s+/g, ' ')
    .trim();
}

/** A page's text, with its asides, details and tabs written out, as in `tip(Title: Body)`. */
export function shapeOf(html) {
  const shape = (node) => {
    const attribute = (name, of = node) => of.attrs?.find((item) => item.name === name)?.value ?? '';
    const children = node.childNodes ?? [];
    const elements = children.filter((child) => child.tagName);
    const all = (nodes) => nodes.map(shape).join('').trim();
    const kind = node.tagName === 'details' ? 'details' : /starlight-aside--(\w+)/.exec(attribute('class'))?.[1];
    if (kind) return `${kind}(${all([elements[0]])}: ${all(children.slice(children.indexOf(elements[0]) + 1))})`;
    if (attribute('class') !== 'da-tabs') return node.value ?? children.map(shape).join('');
    return `tabs(${elements
      .slice(1)
      .map((panel) => `${attribute('data-label', panel)}: ${all([panel])}`)
      .join(' | ')})`;
  };
  return shape(parseFragment(html)).replace(/\s+/g, ' ').trim();
}
