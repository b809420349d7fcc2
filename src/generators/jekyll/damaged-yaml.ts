import { DataError, parseYaml } from '../../repository/data-formats.ts';
import { asRecord } from '../../text/loose-values.ts';
import type { Values } from './defaults.ts';

/** Reads some top-level keys of YAML that has a fault, each alone. `damaged` has the text of those that hold a fault. */
export function salvage(text: string, keys: string[]): { values: Values; damaged: Map<string, string> } {
  const values: Values = {};
  const damaged = new Map<string, string>();
  for (const block of text.split(/^(?=\w+ *:)/m)) {
    const key = /^\w+/.exec(block)?.[0] ?? '';
    if (!keys.includes(key)) continue;
    try {
      values[key] = asRecord(parseYaml(block))[key];
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      damaged.set(key, block.slice(block.indexOf(':') + 1));
    }
  }
  return { values, damaged };
}
