import type { StarlightRouteData } from '@astrojs/starlight/route-data';

/** The page for wrong URLs has no counterpart in the other languages to lead to. */
export function isNotFound({ id, locale }: StarlightRouteData): boolean {
  return id === '404' || id === `${locale}/404`;
}
