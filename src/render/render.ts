import { hash } from '../cache/hash.ts';
import { UserError } from '../report/errors.ts';
import { count } from '../report/log.ts';
import { SLOTS, type CodeBlock } from '../template/contract.ts';
import { htmlPath } from '../text/page-ids.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import type { PackageSet } from '../toolchains/package-sets.ts';
import { runAstro, type AstroOutput, type AstroTask } from './astro.ts';
import type { Project } from './scaffold.ts';

/** The parts of a site that need Astro. */
export interface Rendered {
  /** Styles, scripts, the 404 page and plugins' pages. */
  shell: Map<string, Buffer>;
  codeAssets: string;
  /** Of themes and plugins. */
  warnings: string[];
  frame(id: string): string;
  /** Whether Astro rendered an entry's body too. */
  isNative(id: string): boolean;
  /** Empty when highlighting is off. */
  block(key: string): string;
}

type Shell = Pick<Rendered, 'shell' | 'codeAssets' | 'warnings'>;

interface Keys {
  shell: string;
  frames: Map<string, string>;
  block(key: string): string;
}

/** Takes what it can from the store, and starts Astro, or even fetches it, only for the rest. */
export async function render(
  tools: BuildTools,
  set: PackageSet,
  project: Project,
  blocks: CodeBlock[],
): Promise<Rendered> {
  const { store, toolchain, machine } = tools;
  const missing = (keys: Keys): AstroTask | undefined => {
    const ids = [...keys.frames].filter(([, key]) => !store.has(key)).map(([id]) => id);
    const task: AstroTask = { project, blocks: blocks.filter(({ key }) => !store.has(keys.block(key))) };
    if (!store.has(keys.shell) || ids.length > 0) return { ...task, ids };
    return task.blocks.length > 0 ? task : undefined;
  };

  // A theme with no version can install differently next time, so results are keyed by what was installed.
  const digestKey = `digest:${toolchain.keyOf(set)}`;
  let keys = keysFor(project, store.get<string>(digestKey));
  if (!missing(keys)) machine.log.info('Every frame and code block is cached, so Astro does not start.');
  else {
    const node = toolchain.node();
    node.catch(() => {});
    await toolchain.use(set, async ({ modules, digest }) => {
      store.set(digestKey, digest);
      keys = keysFor(project, digest);
      const task = missing(keys);
      if (!task) return;
      machine.log.info(
        `Astro renders ${count(task.ids?.length ?? 0, 'page')} and highlights ${count(task.blocks.length, 'code block')}.`,
      );
      keep(tools, keys, task, await runAstro(machine, await node, modules, task));
    });
  }

  const natives = new Set(project.entries.filter(({ file, html }) => (file ?? html) !== undefined).map(({ id }) => id));
  const text = (key = ''): string => store.getBytes(key)?.toString() ?? '';
  return {
    ...(store.get(keys.shell) as Shell),
    frame: (id) => text(keys.frames.get(id)),
    isNative: (id) => natives.has(id),
    block: (key) => text(keys.block(key)),
  };
}

function keysFor({ settings, files, entries, frames, sidebar, moved }: Project, digest: string | undefined): Keys {
  const staged = hash([...files].map(([name, content]) => hash(name, content)));
  // What a plugin writes may depend on any page.
  const shell = hash(
    digest,
    settings,
    staged,
    entries.some(({ html }) => html !== undefined) && [entries, sidebar, moved],
  );
  const { expressiveCode, locales, defaultLocale } = settings.starlight;
  const code = hash(
    digest,
    expressiveCode,
    locales,
    defaultLocale,
    settings.translations,
    settings.plugins,
    settings.plugins.length > 0 && staged,
  );
  const entryOf = new Map(entries.map((entry) => [entry.id, entry]));
  return {
    // A page called 404 takes the place of the shell's own.
    shell: `shell:${shell}:${frames.has('404')}`,
    frames: new Map(
      [...frames].map(([id, frame]) => [id, `frame:${hash(shell, id, frame, entryOf.get(frame.entryId))}`]),
    ),
    block: (key) => `code:${code}:${key}`,
  };
}

/** Stores Astro's output, once it is seen to be complete: Astro can log an error and still exit 0. */
function keep({ store }: BuildTools, keys: Keys, task: AstroTask, output: AstroOutput): void {
  const frames = (task.ids ?? []).map((id) => ({ id, html: output.files.get(htmlPath(id)) }));
  const lost = frames.filter(({ html }) => !html?.includes(SLOTS.body) || !html.includes('</html>'));
  if (lost.length > 0 || output.blocks.size < task.blocks.length) {
    const what =
      lost.length > 0
        ? lost
            .slice(0, 10)
            .map(({ id }) => `/${id}`)
            .join(', ')
        : 'every code block';
    throw new UserError(
      `Astro finished without rendering ${what}. A theme or an overridden component may be leaving out the content.`,
    );
  }
  for (const [key, html] of output.blocks) store.setBytes(keys.block(key), Buffer.from(html));
  for (const { id, html } of frames) {
    store.setBytes(keys.frames.get(id) ?? '', html as Buffer);
    output.files.delete(htmlPath(id));
  }
  if (task.ids) {
    // Pages that were not rendered this time may still need files from the last.
    const shell = new Map([...(store.get<Shell>(keys.shell)?.shell ?? []), ...output.files]);
    store.set(keys.shell, { shell, codeAssets: output.codeAssets, warnings: output.warnings } satisfies Shell);
  }
}
