export const VITEPRESS = 'VitePress';
