import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { stagedPath } from '../markdown/mdx/import-paths.ts';
import { isLocalModule } from '../options/plugin-spec.ts';
import { writeTree } from '../system/files.ts';
import { FILES, type Job, type Settings } from '../template/contract.ts';
import { ROOT } from '../template/native/contract.ts';
import type { Project } from './project.ts';

/** Writes the Astro project into an empty folder. */
export function scaffold(folder: string, template: string, modules: string, project: Project, job: Job): void {
  cpSync(template, folder, { recursive: true });
  // Loading it takes a third of Astro's time.
  if (job.entries.length === 0) rmSync(path.join(folder, 'src', 'content.config.ts'));
  symlinkSync(modules, path.join(folder, 'node_modules'), 'junction');
  mkdirSync(path.join(folder, FILES.highlight));
  const markdoc = job.entries.some(({ file }) => file?.endsWith('.mdoc'));
  writeTree(folder, [
    // With these two present, nothing looks for their namesakes in the folders above.
    [
      'package.json',
      JSON.stringify({ private: true, type: 'module', dependencies: dependenciesOf(project.settings, markdoc) }),
    ],
    ['tsconfig.json', '{}'],
    ['astro.config.mjs', astroConfig(project.settings, markdoc)],
    [FILES.settings, JSON.stringify(project.settings)],
    [FILES.job, JSON.stringify(job)],
    [ROOT, project.root ?? ''],
    ...project.files,
  ]);
}

/** Astro reads this list to learn which packages hold components that Vite must compile. */
function dependenciesOf({ plugins }: Settings, markdoc: boolean): Record<string, string> {
  const packages = plugins.map(({ module }) => module).filter((module) => !isLocalModule(module));
  return Object.fromEntries(
    [
      'astro',
      '@astrojs/starlight',
      ...(markdoc ? ['@astrojs/markdoc', '@astrojs/starlight-markdoc'] : []),
      ...packages,
    ].map((name) => [name, '*']),
  );
}

/** The imports must be static for Vite to load themes that are published as TypeScript. */
function astroConfig({ plugins }: Settings, markdoc: boolean): string {
  const specifiers = plugins.map(({ module }) => (isLocalModule(module) ? `./${stagedPath(module)}` : module));
  return [
    `import { createConfig } from './config.ts';`,
    `import settings from './${FILES.settings}' with { type: 'json' };`,
    markdoc ? `import markdoc from '@astrojs/markdoc';` : '',
    ...specifiers.map((specifier, index) => `import * as plugin${index} from ${JSON.stringify(specifier)};`),
    `export default createConfig(settings, [${specifiers.map((_, index) => `plugin${index}`).join(', ')}]${markdoc ? ', markdoc' : ''});`,
  ].join('\n');
}
