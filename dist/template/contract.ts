// What the action and the Astro project pass each other. Both sides import this file.

/**
 * Places in a frame that the action fills once Astro has rendered it. One that takes HTML has quotes, which
 * are escaped in any title or label, so that no author's text can pose as it.
 */
export const SLOTS = {
  body: '<!--"docs-action:body"-->',
  // These change with most edits to a page. As slots, they do not cost a run of Astro.
  description: 'docs-action:description:html',
  descriptionJson: 'docs-action:description:json',
  isoDate: 'docs-action:date:iso',
  localDate: 'docs-action:date:local',
} as const;

/** Filled last, when every version has been built. */
export const VERSION_SLOTS = {
  options: '<!--"docs-action:versions"-->',
  latest: 'docs-action:latest',
  canonical: 'docs-action:canonical',
} as const;

export const FILES = {
  settings: 'settings.json',
  job: 'job.json',
  /** The site's own colours, if it has any. */
  accent: 'accent.css',
  failure: 'failure.json',
  /** A `PluginNotice` on each line. */
  notices: 'notices.jsonl',
  /** Holds `<n>.todo` batches of code blocks, which become `<n>.done`. */
  highlight: 'highlight',
  /** `CodeOptions`, written before anything is compiled. A line with this name is printed once it is there. */
  codeOptions: 'code-options.json',
  /** Is in a renderer that imports some packages from the toolchain. */
  needsToolchain: 'needs-toolchain',
  /** Is written once code other than Starlight's and ours has read the pages. Only Astro has them all. */
  readsPages: 'reads-pages',
  /** Holds the compiled renderer, which starts at `index.mjs`. */
  renderer: 'kept-renderer',
  /** The tags that load the styles and script of code blocks. */
  codeAssets: 'code-assets.html',
} as const;

/** Something on a page that needs a script or stylesheet of its own. */
export type Feature = 'math' | 'mermaid' | 'tabs' | 'variants' | 'placeholders' | 'annotations' | 'zoom' | 'graph';

export interface Heading {
  depth: number;
  slug: string;
  text: string;
}

export interface Badge {
  text: string;
  variant: 'default' | 'note' | 'tip' | 'caution' | 'danger' | 'success';
  class?: string;
}

export type Attributes = Record<string, string | number | boolean>;

export interface SidebarLink {
  type: 'link';
  label: string;
  href: string;
  isCurrent: boolean;
  badge: Badge | undefined;
  attrs: Attributes;
}

export interface SidebarGroup {
  type: 'group';
  label: string;
  entries: SidebarEntry[];
  collapsed: boolean;
  badge: Badge | undefined;
}

export type SidebarEntry = SidebarLink | SidebarGroup;

export interface HeaderMenu {
  label: string;
  links: SidebarLink[];
}

/** What an existing site showed on every page, as sanitised HTML. */
export interface Notices {
  footer?: string;
  /** One that can be dismissed has a `key`, which changes with its text. */
  announcement?: { html: string; key?: string };
}

/** Everything around a page's body. A page is rendered again only when this, or its entry, changes. */
export interface Frame {
  sidebar: SidebarEntry[];
  /** The top-level groups of the sidebar are tabs. */
  tabs?: boolean;
  /** The entry that it shows, which for an untranslated page is another's. */
  entryId: string;
  isDraft?: boolean;
  /** We made the page, so a plugin's page may take its place. */
  isGenerated?: boolean;
  /** The page is a component, which shows its own title. */
  isCode?: boolean;
  hasVersions?: boolean;
  isPast?: boolean;
  /** The groups above the page, each with the URL of its first page. */
  crumbs: { label: string; href: string }[];
  /** The page's canonical path, and that of its language's home page. */
  url: string;
  homeUrl: string;
  header?: (SidebarLink | HeaderMenu)[];
  /** The page in each version that an existing site keeps in the checkout. */
  versions?: { label: string; href: string; isCurrent: boolean; isDefault: boolean }[];
  /** The page in each language, where Starlight cannot tell that from its id. */
  translations?: { lang: string; href: string }[];
  /** One that we made up, for the head alone: a theme would show it above the paragraph that it came from. */
  description?: string;
  markdownUrl?: string;
  notices?: Notices;
  feeds?: { type: string; title: string; href: string }[];
  /** For link previews. */
  image?: string;
  /** The URL of its social card, which takes the place of `image`. */
  card?: string;
  prev?: SidebarLink;
  next?: SidebarLink;
  headings: Heading[];
  editUrl?: string;
  /** A day, or `SLOTS.isoDate`. */
  lastUpdated?: string;
  features: Feature[];
}

/** A member of the `docs` collection. */
export interface Entry {
  id: string;
  /** Starlight's front matter. */
  data: Record<string, unknown>;
  /** The MDX or Markdoc file for Astro to render. Other pages get their body from the action. */
  file?: string;
  /** Where a Starlight project would keep the page, which is how plugins tell what it is. */
  path?: string;
  /** Given only to themes and plugins: the page's Markdown, and the front matter that we do not know. */
  body?: string;
  extra?: Record<string, unknown>;
  /** Given only to plugins, which may show any page. */
  html?: string;
}

export interface Job {
  entries: Entry[];
  /** The pages to render, by id. */
  frames: [id: string, frame: Frame][];
  /** For the pages that plugins add. */
  sidebar: SidebarEntry[];
  /** For a sidebar that a plugin makes: the URL of each page that is not served at its id's. */
  moved: [from: string, to: string][];
}

export interface PluginSettings {
  module: string;
  exportName?: string;
  arguments: unknown[];
}

/** What a theme or plugin logged, or that it tried to transform Markdown. */
export type PluginNotice = { module: string; message: string } | { module: string; transforms: true };

export interface Settings {
  site?: string;
  base: string;
  starlight: Record<string, unknown>;
  plugins: PluginSettings[];
  /** Our labels and the user's, by language. */
  translations: Record<string, Record<string, string>>;
}

export interface CodeBlock {
  key: string;
  code: string;
  language: string;
  meta: string;
  locale?: string;
}

/** How Starlight, the theme and the user together set up Expressive Code. */
export type CodeOptions =
  | { kind: 'off' }
  /** They hold code, so only Astro can highlight. */
  | { kind: 'code' }
  | { kind: 'data'; options: Record<string, unknown>; themes: object[]; texts: [lang: string, texts: object][] };

/** What the renderer answers to a `Job`: each frame, deflated and in Base64, or nothing for one that only Astro can render. */
export type RenderedFrames = [id: string, packed: string | null][] | 'reads pages';

/** A theme or an override may have left out a frame's content. */
export function isWhole(frame: { includes(text: string): boolean }): boolean {
  return frame.includes(SLOTS.body) && frame.includes('</html>');
}

/** One entry of `sitegraph/sitemap.json`. */
export interface GraphNode {
  title: string;
  exists: boolean;
  external: boolean;
  links: string[];
  backlinks: string[];
  tags: string[];
}

/** Why Astro stopped. */
export interface Failure {
  message: string;
  /** The entries whose own code failed, if that is known. */
  culprits?: [id: string, message: string][];
}

/** JSON whose strings cannot end a `<script>` or an attribute. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replace(/\\.|</g, (text) => ({ '<': '\\u003c', '\\"': '\\u0022' })[text] ?? text);
}
