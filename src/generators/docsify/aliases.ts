import type { Problem } from '../../report/problem.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { asRecord } from '../../text/loose-values.ts';
import { isExternal } from '../../text/url.ts';

/** A pattern for a whole route, and what replaces it. */
export type Alias = [pattern: string, to: string];

/** The aliases within the site. One that fetches a page from elsewhere is a problem. */
export function readAliases(setting: Setting, problems: Problem[]): Alias[] {
  return Object.entries(asRecord(setting.data())).flatMap(([from, to]): Alias[] => {
    const report = (why: string): [] => {
      problems.push({ code: 'metadata', ...setting.get(from).location, message: `The alias "${from}" ${why}` });
      return [];
    };
    if (isExternal(String(to)))
      return report('loads its page from another site, so that page is missing. Add it to the docs.');
    try {
      return [[new RegExp(`^${from}$`).source, String(to)]];
    } catch {
      return report('is no regular expression, so it is left out. Correct it.');
    }
  });
}

export function followAlias(aliases: Alias[], route: string): string {
  const alias = aliases.find(([pattern]) => new RegExp(pattern).test(route));
  return alias ? route.replace(new RegExp(alias[0]), alias[1]) : route;
}
