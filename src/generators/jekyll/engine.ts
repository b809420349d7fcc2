import { toHtml } from 'hast-util-to-html';
import { Context, Liquid, Tag, toValue } from 'liquidjs';
import { toHast } from 'mdast-util-to-hast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { PageContext } from '../../markdown/context.ts';
import { LIMITS } from '../../report/limits.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import { guardConditions } from './conditions.ts';
import { includesFolder, type Settings } from './settings.ts';
import { openObject, variablesOf, withNextRenamed } from './variables.ts';

/** Tags that a later step reads, and so must come through as they are. */
const PASSED = /\{%-? *raw *-?%\}[^]*?\{%-? *endraw *-?%\}|\{%-? *(?:link|post_url|highlight|endhighlight)\b[^%]*%\}/g;
const PARAMETER = /([\w-]+)\s*=\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w.-]+)/g;

/** Renders the parts of one page, which share their variables. It throws on whatever it does not know. */
export function liquidRenderer(
  settings: Settings,
  page: PageContext,
  onUnknown: (name: string) => void,
): (text: string) => string {
  const engine = new Liquid({
    templates: {},
    strictVariables: true,
    strictFilters: true,
    lenientIf: true,
    timezoneOffset: 0,
  });
  const uses: string[] = [];
  const unknown = (name: string): null => {
    uses.push(name);
    onUnknown(name);
    return null;
  };
  guardConditions(engine, uses, unknown);
  const scope = new Context(variablesOf(settings, page, unknown), engine.options, { sync: true }, { liquid: engine });
  const passed: string[] = [];
  let depth = 0;
  const render = (text: string): string => {
    const masked = text.replace(PASSED, (tag) => `${page.slotPrefix}L${passed.push(tag) - 1}L`);
    return String(engine.parseAndRenderSync(withNextRenamed(masked), scope));
  };
  const include = (folder: string, written: string): string => {
    const [, name = '', rest = ''] = /^((?:\{\{.*?\}\}|\S)+)([^]*)/.exec(written.trim()) ?? [];
    const file = joinPath(folder, render(name));
    if (!page.files.has(file)) throw new Error(`${file} does not exist`);
    if (depth >= LIMITS.includeDepth) throw new Error('its includes are nested too deeply');
    const values = [...rest.matchAll(PARAMETER)].map(([, key, value = '']) => [
      key,
      toValue(engine.evalValueSync(value, scope)),
    ]);
    scope.push({ include: openObject(Object.fromEntries(values)) });
    depth++;
    try {
      return render(page.files.text(file).replace(/\r\n?/g, '\n').replace(/\n$/, ''));
    } finally {
      depth--;
      scope.pop();
    }
  };
  const shared = includesFolder(settings.source, settings.config);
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
  engine.registerFilter('markdownify', markdownify);
  const masks = new RegExp(`${page.slotPrefix}L(\\d+)L`, 'g');
  return (text) => render(text).replace(masks, (_, index: string) => passed[Number(index)] ?? '');
}

/** The result is raw HTML in the page, and is sanitised as that. */
function markdownify(text: unknown): string {
  const tree = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .parse(String(toValue(text) ?? ''));
  return toHtml(toHast(tree, { allowDangerousHtml: true }), { allowDangerousHtml: true });
}
