import * as z from 'zod';
import { didYouMean, nearest } from '../report/suggest.ts';
import { DataError, parseJson } from '../repository/data-formats.ts';
import type { Repository } from '../repository/repository.ts';
import { ICON_NAMES } from '../starlight/icons.ts';
import { LABEL_KEYS } from '../starlight/labels.ts';
import { badgeSchema, headSchema, tableOfContentsSchema } from '../starlight/schemas.ts';
import { isRecord } from '../text/loose-values.ts';
import type { Mistakes } from './mistakes.ts';
import { isExportName, parseModule, type PluginSpec } from './plugin-spec.ts';

const attrs = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));

const sidebarObject = z.strictObject({
  label: z.string().optional(),
  translations: z.record(z.string(), z.string()).optional(),
  link: z.string().optional(),
  slug: z.string().optional(),
  badge: badgeSchema.optional(),
  attrs: attrs.optional(),
  collapsed: z.boolean().optional(),
  autogenerate: z
    .strictObject({ directory: z.string(), collapsed: z.boolean().optional(), attrs: attrs.optional() })
    .optional(),
  get items(): z.ZodOptional<z.ZodArray<z.ZodType<SidebarItem>>> {
    return z.array(sidebarItem).optional();
  },
});

export interface SidebarItem {
  label?: string;
  translations?: Record<string, string>;
  link?: string;
  slug?: string;
  badge?: z.infer<typeof badgeSchema>;
  attrs?: z.infer<typeof attrs>;
  collapsed?: boolean;
  autogenerate?: { directory: string; collapsed?: boolean; attrs?: z.infer<typeof attrs> };
  items?: SidebarItem[];
}

const sidebarItem: z.ZodType<SidebarItem> = z.preprocess(
  (item) => (typeof item === 'string' ? { slug: item } : item),
  sidebarObject.refine(
    (item) => (item.link ?? item.slug ?? item.items ?? item.autogenerate) !== undefined,
    'Expected link, slug, items or autogenerate',
  ),
);

/** Starlight once took `{ "github": url }`. */
function socialList(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const label = (icon: string): string =>
    ({ github: 'GitHub', gitlab: 'GitLab', 'x.com': 'X', rss: 'RSS' })[icon] ??
    icon.charAt(0).toUpperCase() + icon.slice(1);
  return Object.entries(value).map(([icon, href]) => ({ icon, label: label(icon), href }));
}

const icon = z.string().refine((name) => ICON_NAMES.includes(name), {
  error: ({ input }) => `"${String(input)}" is not one of Starlight's icons`,
});
const logoText = { alt: z.string().optional(), replacesTitle: z.boolean().optional() };
const switchOrOptions = z.union([z.boolean(), z.record(z.string(), z.unknown())], 'Expected true, false or an object');

const plugin = z.preprocess(
  (value) => (typeof value === 'string' ? { package: value } : value),
  z
    .strictObject({
      package: z.string().refine(parseModule, 'Expected an npm package with an optional @version, or a ./file'),
      export: z.string().refine(isExportName, 'Expected "name" or "{ name }"').optional(),
      options: z.unknown().optional(),
      arguments: z.array(z.unknown()).optional(),
    })
    .refine((spec) => spec.options === undefined || !spec.arguments, 'Expected "options" or "arguments", not both')
    .transform((spec): PluginSpec => ({
      module: '',
      ...parseModule(spec.package),
      exportName: spec.export,
      options: spec.options,
      arguments: spec.arguments,
    })),
);

/** The options that we read are checked in full. Starlight checks the inside of the others. */
const configSchema = z
  .strictObject({
    $schema: z.string(),
    title: z.union(
      [z.string().trim().min(1), z.record(z.string(), z.string())],
      'Expected a string, or one for each language',
    ),
    description: z.string(),
    logo: z.union(
      [
        z.strictObject({ src: z.string().optional(), ...logoText }),
        z.strictObject({ light: z.string(), dark: z.string(), ...logoText }),
      ],
      'Expected { "src" } or { "light", "dark" }, with "alt" and "replacesTitle" if wanted',
    ),
    favicon: z.string(),
    social: z.preprocess(socialList, z.array(z.strictObject({ icon, label: z.string(), href: z.string() }))),
    editLink: z.strictObject({ baseUrl: z.url().optional() }),
    sidebar: z.array(sidebarItem),
    plugins: z.array(plugin),
    locales: z.record(
      z.string(),
      z.strictObject({ label: z.string(), lang: z.string().optional(), dir: z.enum(['ltr', 'rtl']).optional() }),
    ),
    defaultLocale: z.string(),
    labels: z.record(
      z.string(),
      z.union([z.string(), z.record(z.string(), z.string())], 'Expected a string, or one for each language'),
    ),
    tableOfContents: tableOfContentsSchema,
    head: headSchema,
    customCss: z.array(z.string()),
    components: z.record(z.string(), z.string()),
    routeMiddleware: z.preprocess((value) => [value].flat(), z.array(z.string())),
    markdown: z.looseObject({ headingLinks: z.boolean().optional() }),
    expressiveCode: switchOrOptions,
    pagefind: switchOrOptions,
    lastUpdated: z.boolean(),
    pagination: z.boolean(),
    titleDelimiter: z.string(),
    disable404Route: z.boolean(),
    credits: z.boolean(),
    prerender: z.literal(true),
  })
  .partial();

export type Config = z.infer<typeof configSchema>;

/** Reads the `config` file. On a mistake it returns an empty one, so that the other checks still run. */
export function readConfig(repo: Repository, typed: string | undefined, mistakes: Mistakes): Config {
  if (typed === undefined) return {};
  const refuse = (complaint: string): Config => mistakes.add('config', typed, complaint) ?? {};
  const text = repo.text(repo.pathOf(typed));
  if (text === undefined)
    return refuse('is not a file in the repository. Give the path of a JSON file, from the root.');
  let json: unknown;
  try {
    json = parseJson(text);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return refuse(`is not valid JSON: ${error.message} on line ${error.line}. Correct the file.`);
  }
  if (!isRecord(json)) return refuse('does not hold a JSON object. Put the options inside { }.');
  const result = configSchema.safeParse(json);
  for (const issue of result.error?.issues ?? []) {
    const name = (...more: string[]): string => z.core.toDotPath([...issue.path, ...more]);
    if (issue.code !== 'unrecognized_keys') refuse(`has a bad option "${name()}". ${issue.message}.`);
    for (const key of issue.code === 'unrecognized_keys' ? issue.keys : []) {
      const known = issue.path.length === 0 ? Object.keys(configSchema.shape) : [];
      refuse(`has an unknown option "${name(key)}".${didYouMean(nearest(key, known)) || ' Remove it.'}`);
    }
  }
  // Plugins, search and code blocks have labels that we cannot list.
  const isForOthers = (key: string): boolean =>
    /^(pagefind|expressiveCode)\./.test(key) || (result.data?.plugins !== undefined && !key.startsWith('docsAction.'));
  for (const key of Object.keys(result.data?.labels ?? {}))
    if (!LABEL_KEYS.includes(key) && !isForOthers(key))
      refuse(`has an unknown label "${key}".${didYouMean(nearest(key, LABEL_KEYS)) || ' Remove it.'}`);
  return result.data ?? {};
}
