import type { Generator } from '../generator.ts';

export const sphinx: Generator = { name: 'Sphinx' };
