import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import * as z from 'zod';
import type { Location } from '../../report/problem.ts';
import { ICON_NAMES } from '../../starlight/icons.ts';
import { headSchema, tableOfContentsSchema } from '../../starlight/schemas.ts';
import { asText, isRecord, safeAttributes } from '../../text/loose-values.ts';
import { runsCode } from '../../text/url.ts';
import type { PageContext } from '../context.ts';
import { importCandidates } from '../mdx/import-paths.ts';
import { pathAliases } from '../mdx/path-aliases.ts';
import type { FrontMatter } from './front-matter.ts';
import { tidyRawHtml } from '../raw-html/raw-html.ts';
import { slotReferences, slotUrl } from '../output/references.ts';
import { toHtmlTree } from '../output/to-html.ts';

const text = z.preprocess(asText, z.string());
const pageLink = z.union([z.boolean(), z.string(), z.object({ link: z.string().optional(), label: text.optional() })]);
const day = z.union([z.date(), z.string()]).pipe(z.coerce.date()).transform(asText);

const action = z.object({
  text,
  link: z.string(),
  variant: z.enum(['primary', 'secondary', 'minimal']).optional().catch(undefined),
  icon: z.enum(ICON_NAMES).optional().catch(undefined),
  attrs: z.unknown().transform(safeAttributes).optional(),
});

const heroImage = z.object({ file: text, light: text, dark: text, html: z.string(), alt: z.string() }).partial();
const hero = z.object({ title: text, tagline: text, image: heroImage, actions: z.array(action) }).partial();

const KEYS = {
  template: z.enum(['doc', 'splash']),
  tableOfContents: tableOfContentsSchema,
  editUrl: z.union([z.boolean(), z.url({ protocol: /^https?$/ })]),
  lastUpdated: z.union([z.boolean(), day]),
  prev: pageLink,
  next: pageLink,
  banner: z.object({ content: z.string() }),
  head: headSchema,
  hero,
};

/**
 * The front matter that Starlight understands, with slots for its links and its HTML made safe. A value
 * of another shape was written for another generator, and is passed over.
 */
export function starlightData({ values, lineOf }: FrontMatter, context: PageContext): Record<string, unknown> {
  const data = z
    .object(
      Object.fromEntries(
        Object.entries(KEYS).map(([key, schema]) => [key, (schema as z.ZodType).optional().catch(undefined)]),
      ),
    )
    .parse(values) as {
    [Key in keyof typeof KEYS]?: z.output<(typeof KEYS)[Key]>;
  };
  const at = (key: string): Location => context.locate(lineOf(key));
  if (isRecord(values.hero) && !data.hero)
    context.report('front-matter', at('hero'), '"hero" is not in a form that Starlight knows, so it is left out.');

  for (const key of ['prev', 'next'] as const) {
    const link = data[key];
    if (typeof link === 'object' && link.link) link.link = slotUrl(link.link, false, at(key), context);
  }
  return {
    ...data,
    banner: data.banner && { content: safeHtml(data.banner.content, at('banner'), context) },
    hero: data.hero && linkHero(data.hero, (written) => at(written ?? 'hero'), context),
    head: data.head?.filter((element) => {
      if (isInert(element)) return true;
      context.report(
        'unsafe-html',
        at('head'),
        `A <${element.tag}> in front matter is removed. Put it under "head" in "config".`,
      );
      return false;
    }),
  };
}

function isInert({ tag, attrs = {}, content = '' }: z.output<typeof headSchema>[number]): boolean {
  const isPlain = ([name, value]: [string, unknown]): boolean =>
    /^(?!on|http-equiv)[\w:-]+$/i.test(name) && !runsCode(String(value));
  if (!Object.entries(attrs).every(isPlain)) return false;
  if (tag === 'script')
    return attrs.type === 'application/ld+json' && !content.includes('<') && Object.keys(attrs).length === 1;
  return tag === 'title' || (/^(meta|link|style)$/.test(tag) && !content.includes('<'));
}

function linkHero(
  { title, tagline, image, actions }: z.output<typeof hero>,
  at: (written?: string) => Location,
  context: PageContext,
): unknown {
  const picture = (src: string | undefined, className?: string): string =>
    src === undefined
      ? ''
      : toHtml(
          h('img', {
            src: slotUrl(unaliased(src, context), true, at(src), context),
            alt: image?.alt ?? '',
            width: 400,
            className,
          }),
        );
  // As HTML, an image does not go through Astro's optimiser.
  const html = image?.html
    ? safeHtml(image.html, at(), context)
    : picture(image?.file) || picture(image?.light, 'da-only-light') + picture(image?.dark, 'da-only-dark');
  return {
    title: title && safeHtml(title, at(), context),
    tagline: tagline && safeHtml(tagline, at(), context),
    image: html ? { html } : undefined,
    actions: actions?.map((item) => ({ ...item, link: slotUrl(item.link, false, at(item.link), context) })),
  };
}

/** Astro imports the hero's image, so its path may start with an alias of `tsconfig.json`. */
function unaliased(src: string, { request, files }: PageContext): string {
  if (!/^[~@$#]/.test(src)) return src;
  const aliases = Object.fromEntries(pathAliases(request.file, files));
  const file = importCandidates(request.file, src, aliases).find((candidate) => files.has(candidate));
  return file === undefined ? src : `/${file}`;
}

/** Starlight writes these values into the page as HTML, so they get the same care as HTML in the body. */
function safeHtml(html: string, { line }: Location, context: PageContext): string {
  const point = { line, column: 1 };
  const tree = {
    type: 'root' as const,
    children: [{ type: 'html' as const, value: html, position: { start: point, end: point } }],
  };
  tidyRawHtml(tree, context);
  slotReferences(tree, context);
  return toHtml(toHtmlTree(tree, context));
}
