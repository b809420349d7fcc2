import type { GeneratorConfig } from './generator-config.ts';
import { joinPath, parentOf, type Repository } from './repository.ts';

export type Tool = 'mkdocs' | 'mdbook' | 'jekyll' | 'docusaurus' | 'vitepress' | 'docsify' | 'starlight';

const SIGNS: [Tool, RegExp][] = [
  ['jekyll', /^_config\.ya?ml$/],
  ['docusaurus', /^(docusaurus\.config\.\w+|sidebars\.(json|[cm]?[jt]s))$/],
  ['vitepress', /^\.v(ite|ue)press$/],
  ['docsify', /^_sidebar\.md$/],
];

/** The generators that the files around the docs show them to be written for. */
export function findTools(repo: Repository, docs: string, generator: GeneratorConfig | undefined): Tool[] {
  const names = [docs, parentOf(docs), '', 'website'].flatMap((folder) => [...repo.list(folder).keys()]);
  const signed = SIGNS.filter(([, sign]) => names.some((name) => sign.test(name))).map(([tool]) => tool);
  return [
    ...signed,
    ...(generator ? [generator.tool] : []),
    ...(/(^|\/)src\/content\/docs$/.test(docs) ? ['starlight' as const] : []),
  ];
}

/** The folders whose files other generators serve from the root of the site. */
export function findStaticFolders(repo: Repository, docs: string): string[] {
  const project = docs.replace(/\/?src\/content\/docs$/, '');
  const folders = [
    joinPath(project, 'public'),
    joinPath(docs, '.vuepress/public'),
    ...[docs, parentOf(docs), 'website', ''].map((folder) => joinPath(folder, 'static')),
  ];
  return [...new Set(folders)].filter((folder) => repo.kind(folder) === 'folder');
}
