import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { UserError } from '../report/errors.ts';
import { count } from '../report/log.ts';
import { FILES, isWhole, type CodeBlock, type CodeOptions, type Entry } from '../template/contract.ts';
import { htmlPath } from '../text/page-ids.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import type { PackageSet } from '../toolchains/package-sets.ts';
import { runAstro, type AstroOutput, type AstroTask } from './astro.ts';
import { highlightDirectly } from './code-blocks.ts';
import { renderDirectly, type KeptRenderer } from './kept-renderer.ts';
import { compilationOf, keysFor, LAST_USED, type Keys, type LastUsed } from './keys.ts';
import { jobFor, type Project } from './project.ts';

/** The parts of a site that come from Astro. */
export interface Rendered {
  /** Styles, scripts, the 404 page and plugins' pages. */
  shell: Map<string, Buffer>;
  codeAssets: string;
  /** Of themes and plugins. */
  warnings: string[];
  /** The repository's files that were compiled and not staged: those of its packages. */
  reads: string[];
  frame(id: string): string;
  /** Changes whenever a frame, or the look of code in it, does. */
  keyOf(id: string): string;
  /** Whether Astro rendered an entry's body too. */
  isNative(id: string): boolean;
  /** Empty when highlighting is off. */
  block(key: string): string;
}

type Shell = Pick<Rendered, 'shell' | 'codeAssets' | 'warnings' | 'reads'>;

/** The installed toolchain is not the one that the keys were made for. */
class OtherToolchain extends Error {}

/**
 * Takes what it can from the store, then turns to the renderer that is kept there, and only then to Astro.
 * `onConfigured` is called if Astro runs, once it has said how code is highlighted.
 */
export async function render(
  tools: BuildTools,
  set: PackageSet,
  project: Project,
  blocks: CodeBlock[],
  onConfigured?: () => void,
): Promise<Rendered> {
  const ahead = tools.ahead?.key === compilationOf(project) ? tools.ahead : undefined;
  await ahead?.configured;
  for (;;) {
    try {
      return await new Rendering(tools, set, project, blocks, onConfigured).finish(ahead?.done);
    } catch (error) {
      if (!(error instanceof OtherToolchain)) throw error;
    }
  }
}

class Rendering {
  readonly #tools: BuildTools;
  readonly #set: PackageSet;
  readonly #project: Project;
  readonly #blocks: CodeBlock[];
  /** A theme with no version can install differently next time, so results are keyed by what was installed. */
  readonly #digestKey: string;
  readonly #digest: string | undefined;
  readonly #onConfigured: (() => void) | undefined;
  #keys: Keys;
  #highlighting: Promise<void> | undefined;
  #hasRunAstro = false;

  constructor(tools: BuildTools, set: PackageSet, project: Project, blocks: CodeBlock[], onConfigured?: () => void) {
    this.#onConfigured = onConfigured;
    this.#tools = tools;
    this.#set = set;
    this.#project = project;
    this.#blocks = blocks;
    this.#digestKey = `digest:${tools.toolchain.keyOf(set)}`;
    this.#digest = tools.store.get<string>(this.#digestKey);
    this.#keys = keysFor(project, this.#digest, tools.store);
  }

  /** `compiling` is Astro at work on this project already. */
  async finish(compiling?: Promise<void>): Promise<Rendered> {
    const { store, machine } = this.#tools;
    if (store.has(this.#keys.codeOptions)) this.#startHighlighting();
    await compiling;
    this.#keys = keysFor(this.#project, this.#digest, store);
    await this.#renderFrames();
    await (this.#highlighting ?? this.#highlight());
    const { renderer, codeOptions } = this.#keys;
    const locales = [...new Set(this.#blocks.flatMap(({ locale }) => locale ?? []))];
    store.set(LAST_USED, { renderer, codeOptions, locales } satisfies LastUsed);
    if (!this.#hasRunAstro && !compiling) machine.log.info('What Astro compiled is cached, so Astro does not start.');

    const keys = this.#keys;
    const text = (key: string): string => (store.has(key) ? unpack(store.getBytes(key) as Buffer) : '');
    const isNative = (entry?: Entry): boolean => (entry?.file ?? entry?.html) !== undefined;
    return {
      ...(store.get(keys.shell) as Shell),
      frame: (id) => text(keys.frame(id)),
      keyOf: (id) => keys.frame(id) + keys.codeOptions,
      isNative: (id) => isNative(this.#project.entries.get(id)),
      block: (key) => text(keys.block(key)),
    };
  }

  #missingFrames(): string[] {
    return [...this.#project.frames.keys()].filter((id) => !this.#tools.store.has(this.#keys.frame(id)));
  }

  async #renderFrames(): Promise<void> {
    const { store } = this.#tools;
    const project = this.#project;
    if (!this.#keys.readsPages && !store.has(this.#keys.renderer)) await this.#compile();
    // With no frames, only the renderer was wanted.
    if (project.frames.size === 0 && project.entries.size === 0) return;
    if (!this.#keys.readsPages) await this.#renderDirectly(this.#missingFrames());
    const ids = this.#missingFrames();
    if (ids.length === 0 && store.has(this.#keys.shell)) return;
    const job = jobFor(project, ids, ({ file }) => this.#keys.readsPages || file !== undefined);
    this.#keep(ids, await this.#runAstro({ mode: 'build', job }, `renders ${count(ids.length, 'page')}`));
  }

  async #renderDirectly(ids: string[]): Promise<void> {
    if (ids.length === 0) return;
    const { store, machine } = this.#tools;
    const { renderer: key, frame: keyOf } = this.#keys;
    const modules = store.get<KeptRenderer>(key)?.has(FILES.needsToolchain) ? await this.#modules() : undefined;
    machine.log.info(`Rendering ${count(ids.length, 'page')}.`);
    const keep = (id: string, frame: Buffer): void => store.setBytes(keyOf(id), frame);
    if (await renderDirectly(this.#tools, { key, modules }, this.#project, ids, keep)) this.#keepRenderer(null);
  }

  #keepRenderer(renderer: KeptRenderer): void {
    this.#tools.store.set(this.#keys.renderer, renderer);
    this.#keys = keysFor(this.#project, this.#digest, this.#tools.store);
  }

  /** Astro sees only the pages that it must compile, and renders those while it is at it. */
  async #compile(): Promise<void> {
    const project = this.#project;
    const ids = [...project.frames]
      .filter(([id, { entryId }]) => project.entries.get(entryId)?.file && id !== '404')
      .map(([id]) => id);
    const job = jobFor(project, ids, ({ file }) => file !== undefined);
    const output = await this.#runAstro({ mode: 'compile', job }, "compiles the site's components");
    if (output.renderer) this.#keep(ids, output);
    this.#keepRenderer(output.renderer);
  }

  #startHighlighting(): void {
    this.#highlighting ??= this.#highlight();
    // Its failure is met when the frames are done.
    this.#highlighting.catch(() => {});
  }

  async #highlight(): Promise<void> {
    const { store, machine } = this.#tools;
    const { block: keyOf, codeOptions } = this.#keys;
    const blocks = this.#blocks.filter(({ key }) => !store.has(keyOf(key)));
    if (blocks.length === 0) return;
    const keep = (highlighted: Iterable<[string, string]>): void => {
      for (const [key, html] of highlighted) store.setBytes(keyOf(key), pack(html));
    };
    const options = store.get<CodeOptions>(codeOptions);
    const amount = count(blocks.length, 'code block');
    if (options && options.kind !== 'code') {
      machine.log.info(`Highlighting ${amount}.`);
      return highlightDirectly(this.#tools, options, blocks, keep);
    }
    const job = jobFor(this.#project, []);
    const output = await this.#runAstro({ mode: 'highlight', job, blocks }, `highlights ${amount}`);
    if (output.blocks.size < blocks.length) throw incomplete('every code block');
    keep(output.blocks);
  }

  async #runAstro(task: Pick<AstroTask, 'mode' | 'job' | 'blocks'>, purpose: string): Promise<AstroOutput> {
    const { store, toolchain, machine } = this.#tools;
    const onCodeOptions = (options: CodeOptions): void => {
      store.set(this.#keys.codeOptions, options);
      if (task.mode !== 'highlight') this.#startHighlighting();
      this.#onConfigured?.();
    };
    this.#hasRunAstro = true;
    await this.#modules();
    machine.log.info(`Astro ${purpose}.`);
    return toolchain.use(this.#set, async ({ modules }) =>
      runAstro(machine, await toolchain.node(), modules, { ...task, project: this.#project, onCodeOptions }),
    );
  }

  async #modules(): Promise<string> {
    const { modules, digest } = await this.#tools.toolchain.acquire(this.#set);
    this.#tools.store.set(this.#digestKey, digest);
    if (digest !== this.#digest) throw new OtherToolchain();
    return modules;
  }

  /** Stores Astro's output, once it is seen to be complete: Astro can log an error and still exit 0. */
  #keep(ids: string[], { files, codeAssets, warnings, reads }: AstroOutput): void {
    const { store } = this.#tools;
    const lost = ids.filter((id) => !isWhole(files.get(htmlPath(id)) ?? ''));
    if (lost.length > 0)
      throw incomplete(
        lost
          .slice(0, 10)
          .map((id) => `/${id}`)
          .join(', '),
      );
    for (const id of ids) {
      store.setBytes(this.#keys.frame(id), pack(files.get(htmlPath(id)) ?? ''));
      files.delete(htmlPath(id));
    }
    // Pages that were not rendered this time may still need files from the last.
    const shell = new Map([...(store.get<Shell>(this.#keys.shell)?.shell ?? []), ...files]);
    store.set(this.#keys.shell, { shell, codeAssets, warnings, reads } satisfies Shell);
  }
}

/** Frames and code blocks are most of the store, and shrink tenfold. */
function pack(html: string | Buffer): Buffer {
  return deflateRawSync(html, { level: 1 });
}

/** With room for the whole at once, which spares a copy. */
function unpack(packed: Buffer): string {
  return inflateRawSync(packed, { chunkSize: packed.length * 8 + 1024 }).toString();
}

function incomplete(what: string): UserError {
  return new UserError(
    `Astro finished without rendering ${what}. A theme or an overridden component may be leaving out the content.`,
  );
}
