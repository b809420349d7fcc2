import { Context, Liquid, Tag, toValue } from 'liquidjs';
import type { PageContext } from '../../markdown/context.ts';
import { parseJson, parseYaml } from '../../repository/data-formats.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import { withDefaults, type Values } from './defaults.ts';

export interface LiquidSettings {
  source: string;
  /** The page's, from the source. */
  path: string;
  config: Values;
  /** The files of `site.data`, by name. */
  data: Record<string, string>;
}

const LIMITS = { parseLimit: 2e6, renderLimit: 5000, memoryLimit: 1e7 };
const DEEPEST_INCLUDE = 10;
/** Tags that a later step reads, and so must come through as they are. */
const PASSED = /\{%-? *raw *-?%\}[^]*?\{%-? *endraw *-?%\}|\{%-? *(?:link|post_url|highlight|endhighlight)\b[^%]*%\}/g;
/** What only Jekyll knows. A condition on it would be false in silence. */
const UNKNOWN = /\{%[^%]*\b(site\.(github|pages|html_pages|posts|documents|static_files|tags|categories)|page\.url)\b/;
const PARAMETER = /([\w-]+)\s*=\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w.-]+)/g;

/** Renders the parts of one page, which share their variables. It throws on whatever it does not know. */
export function liquidRenderer(settings: LiquidSettings, page: PageContext): (text: string) => string {
  const engine = new Liquid({
    ...LIMITS,
    templates: {},
    strictVariables: true,
    strictFilters: true,
    lenientIf: true,
    timezoneOffset: 0,
  });
  const scope = new Context(variablesOf(settings, page), engine.options, { sync: true }, { liquid: engine });
  const passed: string[] = [];
  let depth = 0;
  const render = (text: string): string => {
    const masked = text.replace(PASSED, (tag) => `${page.slotPrefix}L${passed.push(tag) - 1}L`);
    if (UNKNOWN.test(masked)) throw new Error('it uses a variable that only Jekyll has');
    return String(engine.parseAndRenderSync(masked, scope));
  };
  const include = (folder: string, written: string): string => {
    const [, name = '', rest = ''] = /^((?:\{\{.*?\}\}|\S)+)([^]*)/.exec(written.trim()) ?? [];
    const file = joinPath(folder, render(name));
    if (!page.files.has(file)) throw new Error(`${file} does not exist`);
    if (depth >= DEEPEST_INCLUDE) throw new Error('its includes are nested too deeply');
    const values = [...rest.matchAll(PARAMETER)].map(([, key, value = '']) => [
      key,
      toValue(engine.evalValueSync(value, scope)),
    ]);
    scope.push({ include: Object.fromEntries(values) });
    depth++;
    try {
      return render(page.files.text(file).replace(/\r\n?/g, '\n').replace(/\n$/, ''));
    } finally {
      depth--;
      scope.pop();
    }
  };
  const shared = joinPath(settings.source, '_includes');
  const folders = { include: shared, include_cached: shared, include_relative: parentOf(page.request.file) };
  for (const [name, folder] of Object.entries(folders))
    engine.registerTag(
      name,
      class extends Tag {
        render(): string {
          return include(folder, this.token.args);
        }
      },
    );
  for (const name of ['relative_url', 'absolute_url'])
    engine.registerFilter(name, (url: unknown) => (isExternal(String(url)) ? url : String(url).replace(/^\/?/, '/')));
  const masks = new RegExp(`${page.slotPrefix}L(\\d+)L`, 'g');
  return (text) => render(text).replace(masks, (_, index: string) => passed[Number(index)] ?? '');
}

/** The site's own address is empty, since links from the root get the new one. */
function variablesOf({ config, path, data: files }: LiquidSettings, page: PageContext): Values {
  const data: Values = {};
  for (const [name, file] of Object.entries(files)) {
    const parse = file.endsWith('.json') ? parseJson : parseYaml;
    let value: unknown;
    Object.defineProperty(data, name, { enumerable: true, get: () => (value ??= parse(page.files.text(file))) });
  }
  return {
    site: { ...config, data, url: '', baseurl: '' },
    page: { path, ...withDefaults(config, path, page.frontMatter) },
  };
}
