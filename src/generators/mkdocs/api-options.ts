// The options of mkdocstrings and of mkautodoc, as ours.
import type { EmbedOptions } from '../../markdown/parsed-page.ts';
import { asBoolean, asList, asNumber } from '../../text/loose-values.ts';
import type { Values } from './values.ts';

function namesOrSwitch(value: unknown): string[] | boolean | undefined {
  return Array.isArray(value) ? asList(value) : asBoolean(value);
}

function isPattern(filter: string): boolean {
  try {
    return Boolean(new RegExp(filter));
  } catch {
    return false;
  }
}

export function fromMkdocstrings(values: Values): EmbedOptions {
  const flag = (key: string, preset = false): boolean => asBoolean(values[key]) ?? preset;
  const filters = values.filters === 'public' || values.filters === undefined ? ['!^_[^_]'] : asList(values.filters);
  return {
    level: asNumber(values.heading_level) ?? 2,
    hasHeading: flag('show_root_heading'),
    hasMemberHeadings: true,
    hasFullPath: flag('show_root_full_path', true),
    hasDocstring: true,
    members: namesOrSwitch(values.members),
    filters: filters.filter(isPattern),
    inherited: namesOrSwitch(values.inherited_members) ?? false,
    isInSourceOrder: values.members_order === 'source',
    showsUndocumented: flag('show_if_no_docstring'),
    showsSubmodules: flag('show_submodules'),
    showsSource: flag('show_source', true),
    showsSummary: Boolean(values.summary),
    mergesInit: flag('merge_init_into_class'),
  };
}

/** Its options are the lines `:docstring:` and `:members:`, which may name some. */
export function fromMkautodoc(lines: string): EmbedOptions {
  const [line, names = ''] = /^\s*:members:(.*)/m.exec(lines) ?? [];
  const listed = names.split(/\s+/).filter(Boolean);
  return {
    ...fromMkdocstrings({
      filters: ['!^_'],
      inherited_members: true,
      show_source: false,
      show_if_no_docstring: true,
      merge_init_into_class: true,
    }),
    hasMemberHeadings: false,
    hasDocstring: lines.includes(':docstring:'),
    members: line !== undefined && (listed.length > 0 ? listed : undefined),
  };
}
