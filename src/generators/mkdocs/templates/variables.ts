// The names that the plugins give a page's template.
import type { PageContext } from '../../../markdown/context.ts';
import { nameOf, withoutExtension } from '../../../text/paths.ts';
import { PartlyKnown, toValue, Uncertain, Undefined, type Dict, type Value } from '../jinja/values.ts';
import { pythonData } from './python-data.ts';
import type { Engine, Templating } from './settings.ts';

const OF_MACROS_PLUGIN =
  /^(git|environment|plugin|macros|filters|filters_builtin|navigation|files|now|context|macros_info|lipsum|cycler|joiner|super)$/;

function merge(base: Dict, added: Dict): Dict {
  for (const [key, value] of added) {
    const old = base.get(key);
    base.set(key, old instanceof Map && value instanceof Map ? merge(old, value) : value);
  }
  return base;
}

function nested(path: string[], value: Value): Value {
  return path.reduceRight((inner: Value, key) => new Map([[key, inner]]), value);
}

/** The variables of the site, and why a name that is not among them may still have a value. */
function readSite(engine: Engine, { configFiles }: Templating, context: PageContext): { names: Dict; doubt?: string } {
  let doubt: string | undefined;
  const read = (files: [file: string, path: string[]][], base: Dict = new Map()): Dict => {
    for (const [file, path] of files) {
      const isThere = context.files.has(file);
      const data = nested(
        path,
        isThere ? pythonData(file, context.files.text(file)) : new Uncertain(`"${file}" is not in the repository`),
      );
      if (data instanceof Map) merge(base, data);
      else if (data instanceof Uncertain) doubt = data.why;
    }
    return base;
  };
  const unset = ['site_url', 'site_author', 'site_description', 'repo_url', 'copyright'].map((key): [Value, Value] => [
    key,
    null,
  ]);
  const config = read(
    configFiles.toReversed().map((file) => [file, []]),
    new PartlyKnown(unset),
  );
  const written = config.get('extra');
  const extra: Dict = written instanceof Map ? written : new Map();
  config.set('extra', extra);
  if (engine.plugin === 'markdownextradata') return { names: new Map([...config, ...read(engine.data, extra)]), doubt };
  const own: Dict = new Map([
    ['extra', extra],
    ['config', config],
  ]);
  // Links are resolved from the page's file, so they need no fixing.
  own.set('fix_url', ([url = null]) => url);
  return { names: new Map([...(engine.plugin === 'other' ? config : []), ...read(engine.data, own), ...extra]), doubt };
}

function pageOf({ page }: Templating, meta: Dict, body: string): Value {
  const name = withoutExtension(nameOf(page.path));
  const words = name.replace(/[-_]/g, ' ');
  const fromName = page.url === '' ? 'Home' : words.replace(/^[a-z](?=[^A-Z]*$)/, (letter) => letter.toUpperCase());
  const title = page.label ?? meta.get('title') ?? /^\s*# +([^{\n]+)$/my.exec(body)?.[1]?.trim() ?? fromName;
  const file = new PartlyKnown(Object.entries({ name, src_path: page.path, src_uri: page.path, url: page.url }));
  return new PartlyKnown(Object.entries({ meta, title, file, url: page.url, is_homepage: page.url === '' }));
}

/** The site's files are read only once a page asks for a name that is not its own. */
export function variablesOf(
  engine: Engine,
  templating: Templating,
  front: { values: Record<string, unknown>; body: string },
  context: PageContext,
): (name: string) => Value {
  const meta = toValue({ ...templating.page.inherited, ...front.values }) as Dict;
  const own: Dict =
    engine.plugin === 'markdownextradata'
      ? new Map()
      : new Map([['page', pageOf(templating, meta, front.body)], ...meta]);
  let site: ReturnType<typeof readSite> | undefined;
  return (name) => {
    const value = (own.has(name) ? own : (site ??= readSite(engine, templating, context)).names).get(name);
    if (value !== undefined) return value;
    if (engine.plugin === 'macros' && OF_MACROS_PLUGIN.test(name)) return new Uncertain(`only Python knows "${name}"`);
    const doubt = site?.doubt ?? (engine.python && `"${name}" may come from the Python code of "${engine.python}"`);
    return doubt ? new Uncertain(doubt) : new Undefined(name);
  };
}
