import { locationOf } from '../../interpreter/plain-data.ts';
import { badgeSchema } from '../../starlight/schemas.ts';
import { asBoolean, asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import type { SitePage } from '../existing-site.ts';
import { routeFinder } from '../shared/routes.ts';
import type { TocItem } from '../toc.ts';

/** Reads `sidebar` for the language with this `lang`, whose URLs start with `prefix`. */
export function readSidebar(sidebar: unknown, pages: SitePage[], prefix: string, lang: string): TocItem[] {
  const find = routeFinder(pages);
  const read = (value: unknown): TocItem[] => {
    if (Array.isArray(value)) return value.flatMap(read);
    const item = typeof value === 'string' ? { slug: value } : asRecord(value);
    const written = asText(item.link ?? item.slug);
    const target = written && !isExternal(written) ? find(`/${joinPath(prefix, written)}`) : undefined;
    const link = written && (isExternal(written) ? written : `/${joinPath(written)}`);
    const directory = asText(asRecord(item.autogenerate).directory);
    return [
      {
        ...(target && !target.fragment ? { file: target.file } : { link }),
        label: asText(asRecord(item.translations)[lang] ?? item.label),
        badge: badgeSchema.safeParse(item.badge).data,
        collapsed: asBoolean(item.collapsed) ?? false,
        children: item.items === undefined ? undefined : read(item.items),
        directory: directory && joinPath(directory),
        at: isRecord(value) ? locationOf(value) : undefined,
      },
    ];
  };
  return sidebar === undefined ? [] : read(sidebar);
}
