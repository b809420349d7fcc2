import { defineRouteMiddleware } from '@astrojs/starlight/route-data';
import { frameOf } from './job.ts';
import { hasCurrent, pluginOwnsSidebar } from './plugin-sidebar.ts';

/** Runs before any plugin's. A plugin may insist that its sidebar lists each page, but nobody knew of those that we make. */
export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute: route } }) => {
  if (frameOf(route.id)?.isGenerated && pluginOwnsSidebar() && !hasCurrent(route.sidebar)) route.hasSidebar = false;
});
