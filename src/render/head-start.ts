// Work that a build will probably need, started while its pages are parsed.
import type { ParsedPage } from '../markdown/parsed-page.ts';
import { siteSetOf } from '../plan/inputs.ts';
import { predictSettings } from '../plan/predict.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { FILES, type CodeOptions } from '../template/contract.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { highlighterThread, inBatches } from './code-blocks.ts';
import { rendererProcess, type KeptRenderer } from './kept-renderer.ts';
import { blockKey, compilationOf, LAST_USED, localKey, type LastUsed } from './keys.ts';
import type { Project } from './project.ts';
import { render } from './render.ts';

/** Characters of code that are enough to have a grammar's common patterns compiled. */
const SAMPLE_LENGTH = 500;

/** Starts the renderer of the last build, or else has Astro compile one. A failure is met again by the real work. */
export function getAhead(tools: BuildTools, request: SiteRequest, hasCode: boolean): void {
  const { store, toolchain } = tools;
  const last = store.get<LastUsed>(LAST_USED);
  if (!last) return compileAhead(tools, request);
  const options = store.peek<CodeOptions>(last.codeOptions);
  if (hasCode && options?.kind === 'data') highlighterThread(tools, options, 0);
  const renderer = store.peek<KeptRenderer>(last.renderer);
  if (renderer && !renderer.has(FILES.needsToolchain))
    rendererProcess(tools, { key: last.renderer }, 0).catch(() => {});
  else toolchain.prefetch(siteSetOf(request.inputs));
}

/** Has the highlighter load the grammars of the pages' new code, which takes far longer than highlighting it. */
export function loadGrammars(tools: BuildTools, pages: ParsedPage[]): void {
  const { store } = tools;
  const last = store.peek<LastUsed>(LAST_USED);
  if (!last) return;
  const { codeOptions, locales } = last;
  const fresh = pages
    .flatMap(({ blocks }) => blocks)
    .filter(({ key }) => !locales.some((lang) => store.has(blockKey(codeOptions, localKey(key, lang)))));
  // Several threads would share the grammars among them.
  if (inBatches(fresh).lanes > 1) return;
  const samples = new Map(
    fresh.map((block) => [
      block.language,
      { ...block, code: block.code.slice(0, SAMPLE_LENGTH), meta: '', locale: 'en' },
    ]),
  );
  const options = samples.size > 0 ? store.peek<CodeOptions>(codeOptions) : undefined;
  if (options?.kind === 'data')
    highlighterThread(tools, options, 0)
      .ask([...samples.values()])
      .catch(() => {});
}

function compileAhead(tools: BuildTools, request: SiteRequest): void {
  const set = siteSetOf(request.inputs);
  tools.toolchain.prefetch(set);
  const predicted = predictSettings(request);
  if (!predicted) return;
  const project: Project = {
    ...predicted,
    entries: new Map(),
    frames: new Map(),
    sidebar: [],
    moved: [],
    hasPlugins: false,
  };
  let done = Promise.resolve();
  const configured = new Promise<void>((resolve) => {
    done = render(tools, set, project, [], resolve)
      .then(
        () => {},
        () => {},
      )
      .finally(resolve);
  });
  tools.ahead = { key: compilationOf(project), configured, done };
}
