// What the action and the Astro project that renders a project's own components both know.

export type Framework = 'react' | 'vue';

/** One component or expression in a page. Its module's default export gives it, without the children. */
export interface UseNode {
  module: string;
  /** As a problem names it, such as `<Chart>`. */
  name: string;
  children: IslandNode[];
  /** What precedes the children when it cannot be shown. */
  standIn: IslandNode[];
}

interface ElementNode {
  tag: string;
  attributes: Record<string, string>;
  children: IslandNode[];
}

/** A slot is content that only we can render, such as a link or a code block. It is filled in afterwards. */
export type IslandNode = string | { slot: number } | ElementNode | UseNode;

/** What components may ask about the page that they are on. */
export interface PageData {
  /** With the base. */
  path: string;
  file: string;
  title: string;
  lang: string;
  /** The folder of the existing site's version. */
  version?: string;
  frontMatter: Record<string, unknown>;
}

/** An outermost component, with all that is inside it. Each is one root of its framework. */
export interface Island {
  tree: UseNode;
  page: PageData;
}

/** What the framework's `Island` component is given. */
export interface IslandProps extends Island {
  /** The modules that failed, whose children stand in their place. */
  off: string[];
  /** If it is hydrated: the `data-island` of the element around it, and the URL of each module. */
  live?: {
    id: string;
    urls: Record<string, string>;
    /** It is hydrated at once, since the state might have changed by the time that it is seen. */
    sharesState?: true;
  };
}

export interface IslandFailure {
  module: string;
  /** A clause that can follow "because". */
  reason: string;
  isTooCostly?: true;
}

export interface IslandResult {
  /** Without it, the page shows the children as they are. */
  html?: string;
  /** The `data-island` that it must be put in, if it is hydrated. */
  id?: string;
  /** URLs. */
  styles: string[];
  scripts: string[];
  failures: IslandFailure[];
}

export interface IslandJob {
  framework: Framework;
  base: string;
  /** The repository, where the project's own packages are. */
  root: string;
  /** For each staged file, the staged file that each of its imports means. */
  imports: Record<string, Record<string, string>>;
  /** The repository's file that each module with imports comes from. Its packages are looked for around that. */
  origins: Record<string, string>;
  /** For each start of a specifier, the path in `FILES.provided` that takes its place. */
  provided: Record<string, string>;
  /** For each pattern of a file's path, why it cannot be imported: a clause, with `%s` for the file's name. */
  refused?: Record<string, string>;
  /** An imported SVG file is a component, and not a URL. */
  hasSvgComponents: boolean;
  /** One that is not to be rendered is null. */
  islands: (Island | null)[];
}

/** Of each module of a use, as it was compiled for browsers. */
export type Chunks = Record<string, { url: string; styles: string[] }>;

export const FILES = {
  job: 'job.json',
  /** The folder of the modules that pages have become. */
  uses: 'uses',
  /** The folder of a generator's own modules. */
  provided: 'provided',
  /** Modules import these two as `docs-action:site` and `docs-action:pages`. */
  site: 'site.json',
  pages: 'pages.json',
  /** The module among the uses that imports the site's own Sass, which every island gets. */
  sass: 'site-sass.js',
  chunks: 'chunks.json',
  results: 'results.json',
  /** Lists the files that were bundled and are neither staged nor of the toolchain, and `pages` if it was. */
  reads: 'reads.json',
  failure: 'failure.txt',
} as const;

/** The folder of the site that has the components' scripts, styles and images. */
export const ASSETS = '_components';

/** Is printed, with an island's index, before it is rendered. */
export const PROGRESS = '\0rendering ';

/** The distinct modules of a tree, outermost first. */
export function modulesOf(node: IslandNode): string[] {
  if (typeof node === 'string' || 'slot' in node) return [];
  return [...new Set([...('module' in node ? [node.module] : []), ...node.children.flatMap(modulesOf)])];
}

export function packageOf(specifier: string): string {
  return /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
}
