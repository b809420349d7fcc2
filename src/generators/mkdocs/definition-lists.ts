import { definitionListsWhere } from '../../markdown/dialects/definition-lists.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { hasExtension } from './settings.ts';

export const definitionLists: Dialect = definitionListsWhere((context) =>
  hasExtension(context, 'def_list', 'extra', 'pymdownx.extra', 'pymdownx.blocks.definition'),
);
