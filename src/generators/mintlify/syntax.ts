import type { Syntax } from '../../markdown/dialects/dialect.ts';

export const syntax: Syntax = {};
