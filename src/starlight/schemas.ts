// The shapes that Starlight accepts both in its configuration and in front matter.
import * as z from 'zod';

const badgeObject = z.object({
  text: z.union([z.string(), z.number().transform(String)]),
  variant: z.enum(['default', 'note', 'tip', 'caution', 'danger', 'success']).default('default'),
  class: z.string().optional(),
});

export const badgeSchema = z.preprocess((badge) => (typeof badge === 'object' ? badge : { text: badge }), badgeObject);

export const headSchema = z.array(
  z
    .object({
      tag: z.enum(['title', 'base', 'link', 'style', 'meta', 'script', 'noscript', 'template']),
      attrs: z.record(z.string(), z.union([z.string(), z.boolean()])).optional(),
      content: z.string().optional(),
    })
    .refine(({ tag, content }) => tag !== 'meta' || content === undefined, 'The content of a meta tag goes in "attrs"'),
);

const level = z.int().min(1).max(6);

export const tableOfContentsSchema = z.union(
  [
    z.boolean(),
    z
      .object({ minHeadingLevel: level.default(2), maxHeadingLevel: level.default(3) })
      .refine((levels) => levels.minHeadingLevel <= levels.maxHeadingLevel, 'minHeadingLevel is above maxHeadingLevel'),
  ],
  'Expected true, false, or minHeadingLevel and maxHeadingLevel from 1 to 6',
);
