import { asRecord, asText } from '../../text/loose-values.ts';
import type { FooterColumn, SiteIdentity } from '../existing-site.ts';

/** The defaults are the names in `mint.json`. */
function columnOf({ title, links: older, header = title, items = older }: Record<string, unknown>): FooterColumn {
  const links = [items].flat().flatMap((item) => {
    const [label, href] = [asRecord(item).label, asRecord(item).href ?? asRecord(item).url].map(asText);
    return label && href ? [{ label, href }] : [];
  });
  return { title: asText(header), items: links };
}

export function readAppearance(config: Record<string, unknown>): SiteIdentity {
  const [colors, banner] = [asRecord(config.colors), asRecord(config.banner)];
  const markdown = asText(banner.content);
  return {
    // "light" is the lighter shade, for the dark theme.
    colours: [{ light: asText(colors.primary), dark: asText(colors.light) }],
    footer: { columns: [asRecord(config.footer).links].flat().map(asRecord).map(columnOf) },
    announcement: markdown ? { content: { markdown }, isDismissible: banner.dismissible === true } : undefined,
    googleTag: asText(asRecord(asRecord(config.integrations).ga4 ?? asRecord(config.analytics).ga4).measurementId),
  };
}
