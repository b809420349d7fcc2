import type { Parent, RootContent } from 'mdast';
import { hash } from '../../cache/hash.ts';
import type { Location } from '../../report/problem.ts';
import type { Framework } from '../../template/islands/contract.ts';

/** A place in a page where its framework renders something. */
export interface Use {
  /** As a problem names it. */
  name: string;
  module: string;
  at: Location;
  /** The problem to report if it comes to nothing. */
  ifEmpty?: string;
}

/** What a page's framework is to compile. In the page's trees, a use is an element whose `data-use` is its index. */
export class Uses {
  framework: Framework = 'react';
  readonly list: Use[] = [];
  /** By their names. They lie in one folder, and import the repository's files from `/repo/`. */
  readonly modules = new Map<string, string>();
  /** Those files. */
  readonly files = new Set<string>();

  /** The node to put in the page. `source` is the use's module, which pages share if it is the same. */
  add(
    { source, extension, ...use }: Omit<Use, 'module'> & { source: string; extension: string },
    isBlock: boolean,
    children: Parent['children'],
  ): RootContent {
    const module = `${hash(source)}.${extension}`;
    this.modules.set(module, source);
    const hProperties = { dataUse: String(this.list.push({ ...use, module }) - 1) };
    return { type: 'island', children, data: { hName: isBlock ? 'div' : 'span', hProperties } };
  }
}
