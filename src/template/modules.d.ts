// The modules that exist only inside an Astro build.
/// <reference types="astro/client" />

declare module 'virtual:starlight/user-config' {
  const config: import('@astrojs/starlight/types').StarlightConfig;
  export default config;
}

declare module 'virtual:starlight/pagefind-config' {
  export const pagefindUserConfig: { mergeIndex?: object[] };
}

declare module 'docs-action:routing' {
  export function setDocs(entries: object[]): void;
}

declare module 'docs-action:uses' {
  const loaders: Record<string, () => Promise<{ default: unknown }>>;
  export default loaders;
}

declare module '@astrojs/vue' {
  export default function vue(options: object): import('astro').AstroIntegration;
}

declare module '@astrojs/react' {
  export default function react(): import('astro').AstroIntegration;
}

// Each generator's modules know the shape of its data.
declare module 'docs-action:site';
declare module 'docs-action:pages';

declare module 'docs-action:page' {
  export function usePage(): import('./islands/contract.ts').PageData;
  export function noteInteractive(): void;
}
