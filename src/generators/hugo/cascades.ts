import { asText } from '../../text/loose-values.ts';
import { readGlob, readGlobList } from './globs.ts';
import { languagesIn } from './languages.ts';
import { lowerKeys, tablesIn, type Values } from './settings.ts';

/** What the target of a cascade is matched against. */
export interface Subject {
  kind: string;
  language: string;
  /** As Hugo names the page: `/guide/setup`. */
  path: string;
  /** What older versions match `_target.path` against: `/guide/setup.md`. */
  oldPath: string;
}

export interface Cascade {
  values: Values;
  /** Nothing if its target cannot be read. */
  covers: ((page: Subject) => boolean) | undefined;
}

export function readCascades(value: unknown): Cascade[] {
  return tablesIn(value).map((table) => {
    const target = lowerKeys(table.target ?? table['_target']);
    const [path, kind, environment] = [target.path, target.kind, target.environment].map((glob) =>
      readGlob(asText(glob) ?? '**'),
    );
    const isFor = readGlobList(languagesIn(target));
    const values = flattened(table);
    if (!path || !kind || !environment || !isFor) return { values, covers: undefined };
    return {
      values,
      covers: (page) =>
        path.test(table.target ? page.path : page.oldPath) &&
        kind.test(page.kind) &&
        isFor(page.language) &&
        environment.test('production'),
    };
  });
}

/** Front matter under one spelling: `_build` is `build`, and what a template reads as a parameter has a dot in front. */
export function flattened({ _build: build, params, ...values }: Values): Values {
  const own = Object.entries({ ...values, ...lowerKeys(params) }).map(([key, value]) => [`.${key}`, value]);
  return { ...values, ...Object.fromEntries(own), ...(build === undefined ? {} : { build }) };
}
