// The variables that Liquid sees.
import { Drop } from 'liquidjs';
import type { PageContext } from '../../markdown/context.ts';
import { parseJson, parseYaml } from '../../repository/data-formats.ts';
import { isRecord } from '../../text/loose-values.ts';
import type { Values } from './defaults.ts';
import type { Settings } from './settings.ts';

const UNKNOWN = {
  top: ['paginator', 'layout', 'content'],
  site: ['time', 'static_files', 'html_files', 'related_posts', 'pages', 'posts', 'github'],
  page: ['content', 'excerpt', 'output', 'previous', 'url'],
};

/** A getter cannot tell of `page.next`: the library asks every object for `next`, to find iterators. */
const NEXT = '__next';

export function withNextRenamed(template: string): string {
  return template.replace(/\{[{%][^{}]*/g, (tag) => tag.replace(/(?<![\w."'])page\.next(?![\w-])/g, `page.${NEXT}`));
}

/** An object with no fixed keys, of which a missing one has the value that `missing` gives. */
export function openObject(values: Values, missing: (key: string) => null = () => null): Drop {
  const drop = new (class extends Drop {
    override liquidMethodMissing(key: string | number): unknown {
      return key === 'size' ? Object.keys(values).length : missing(String(key));
    }
  })();
  for (const [key, value] of Object.entries(values)) Object.defineProperty(drop, key, { value, enumerable: true });
  return drop;
}

/** The items of a list often leave out keys that others have. */
function withOpenItems(value: unknown, missing?: (key: string) => null, isItem = false): unknown {
  if (Array.isArray(value)) return value.map((item) => withOpenItems(item, missing, true));
  if (!isRecord(value) || value instanceof Date) return value;
  const values = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withOpenItems(item, missing)]));
  return isItem ? openObject(values, missing) : values;
}

/** Each file is read when it is first used. */
function dataOf(files: Record<string, string>, context: PageContext): Values {
  const data = Object.create(null) as Values;
  const read = (file: string): unknown => {
    if (/\.[ct]sv$/.test(file)) throw new Error(`${file} is not read, since data must be YAML or JSON`);
    try {
      return withOpenItems((file.endsWith('.json') ? parseJson : parseYaml)(context.files.text(file)));
    } catch (error) {
      throw new Error(`${file} cannot be read: ${(error as Error).message}`, { cause: error });
    }
  };
  for (const [path, file] of Object.entries(files)) {
    const names = path.split('/');
    const name = names.pop() ?? '';
    const folder = names.reduce((parent, key) => (parent[key] ??= Object.create(null)) as Values, data);
    let value: unknown;
    if (!(name in folder)) Object.defineProperty(folder, name, { enumerable: true, get: () => (value ??= read(file)) });
  }
  return data;
}

/** `unknown` is told of each use of a variable that Jekyll or a plugin would have set. */
export function variablesOf(settings: Settings, context: PageContext, unknown: (name: string) => null): Values {
  const guard = (values: Values, prefix: string, names: string[]): Values => {
    for (const name of names.filter((key) => !(key in values)))
      Object.defineProperty(values, name, { get: () => unknown(prefix + name) });
    return values;
  };
  const { config, github, lists, supplied } = settings;
  const ofListed = (key: string): null =>
    [...UNKNOWN.page, ...supplied].includes(key) ? unknown(`${key} of a listed page`) : null;
  const site = {
    ...(withOpenItems(config) as Values),
    ...(withOpenItems(lists, ofListed) as Values | undefined),
    ...(github && { github: openObject(github, (key) => unknown(`site.github.${key}`)) }),
    data: guard(dataOf(settings.data, context), 'site.data.', supplied),
    // The site's own address is empty, since links from the root get the new one.
    url: '',
    baseurl: '',
  };
  const page = withOpenItems({ ...context.frontMatter, ...settings.page }) as Values;
  Object.defineProperty(page, NEXT, { get: () => page.next ?? unknown('page.next') });
  const variables = {
    site: guard(site, 'site.', [...new Set([...UNKNOWN.site, ...supplied])]),
    page: guard(page, 'page.', [...new Set([...UNKNOWN.page, ...supplied])]),
    jekyll: openObject({ environment: 'production' }, (key) => unknown(`jekyll.${key}`)),
  };
  return guard(variables, '', UNKNOWN.top);
}
