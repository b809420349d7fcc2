import { createContext, use } from 'react';
import type { PageData } from '../contract.ts';

export { noteInteractive } from '../interactive.ts';

export const PageContext = createContext<PageData | undefined>(undefined);

/** The page that a component is on. A generator's modules import this as `docs-action:page`. */
export function usePage(): PageData {
  return use(PageContext) as PageData;
}
