import type { PageContext } from '../../markdown/context.ts';
import type { Facts } from './conditions.ts';

/** What the site tells the dialect about one page. */
export interface PageSettings {
  /** The folder of `conf.py`, where a `/path` starts. */
  source: string;
  /** Nothing if MyST's `substitution` extension is off. */
  substitutions?: Record<string, unknown>;
  /** The texts of `conf.py`, for `env.config`. */
  config: Record<string, unknown>;
  /** For the conditions of directives. */
  facts: Facts;
  /** For each role of `extlinks`, the patterns of its URL and its text. */
  extlinks: Record<string, unknown>;
  /** The documents that a glob can match, for a page that has one. */
  documents?: string[];
}

/** Adds to a list that the site's navigation or links read. */
export function note(context: PageContext, list: 'toctrees' | 'labels', item: unknown): void {
  ((context.facts[list] ??= []) as unknown[]).push(item);
}
