import type { Repository } from '../../repository/repository.ts';
import { parseColour } from '../../text/colours.ts';
import type { SiteColour } from '../existing-site.ts';

const COMMENT = /\/\*[^]*?(?:\*\/|$)|^[ \t]*\/\/.*/gm;
const DECLARATION = /^\s*((?:--|\$)[\w-]+)\s*:([^]*)/;
const REFERENCE = /var\(\s*(--[\w-]+)\s*(?:,([^()]*))?\)|(\$[\w-]+)/g;
const MOST_HOPS = 5;
const THEMES = { dark: /\b(dark|slate)\b/, light: /\blight\b/ };

type Variables = Map<string, { value: string; file: string }>;

/** The custom properties and Sass variables of each theme. Dark ones are told by the selectors around them. */
function readVariables(repo: Repository, files: string[]): Record<'any' | 'light' | 'dark', Variables> {
  const found = { any: new Map(), light: new Map(), dark: new Map() };
  for (const file of files.filter((name) => /\.s?css$/i.test(name) && repo.isFile(name))) {
    const selectors: string[] = [];
    for (const [, text = '', end] of (repo.text(file) ?? '').replace(COMMENT, '').matchAll(/([^{};]*)([{};]|$)/g)) {
      const [, name, value = ''] = (end !== '{' && DECLARATION.exec(text)) || [];
      if (name && !(value.includes('!default') && found.any.has(name))) {
        const around = selectors.join(' ').replace(/:not\([^()]*\)/g, '');
        const named = (['dark', 'light'] as const).find((item) => THEMES[item].test(around));
        found[named ?? 'any'].set(name, { value: value.replace(/!\w+/, '').trim().slice(0, 200), file });
      }
      if (end === '{') selectors.push(text.slice(-200));
      if (end === '}') selectors.pop();
    }
  }
  return found;
}

function evaluate(expression: string, ...scopes: Variables[]): { colour?: string; file?: string } {
  let [text, file]: [string, string?] = [expression];
  for (let hop = 0; hop < MOST_HOPS; hop++) {
    text = text.slice(0, 200).replace(REFERENCE, (_, property?: string, fallback?: string, sass?: string) => {
      const variable = scopes.map((scope) => scope.get(property ?? sass ?? '')).find(Boolean);
      file ??= variable?.file;
      return variable?.value ?? fallback ?? '?';
    });
  }
  return { colour: parseColour(text), file };
}

/** What each of `expressions`, such as `var(--brand)` or `$brand`, comes to in a site's own stylesheets. */
export function stylesheetColours(repo: Repository, files: string[], expressions: string[]): SiteColour[] {
  const { any, light, dark } = readVariables(repo, files);
  return expressions.flatMap((expression) => {
    const [day, night] = [evaluate(expression, light, any), evaluate(expression, dark, any)];
    const file = day.file ?? night.file;
    return file === undefined ? [] : { light: day.colour, dark: night.colour, file };
  });
}
