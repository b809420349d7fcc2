import type { Syntax } from '../../markdown/dialects/dialect.ts';

export const syntax: Syntax = {
  importAliases(docs) {
    const source = [docs.replace(/\/?content\/docs$/, '')];
    return { '~/': source, '@/': source };
  },
};
