import type { RootContent } from 'mdast';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { checkPageSize } from '../../report/limits.ts';
import type { Location } from '../../report/problem.ts';
import { asRecord } from '../../text/loose-values.ts';
import { NAME } from './name.ts';
import type { PageSettings } from './page-settings.ts';

/** What a use adds to a page's size besides its text, so that substitutions of substitutions stay bounded. */
const COST = 200;

function substitute(name: string, at: Location, context: PageContext): RootContent[] {
  const { frontMatter, chain } = context;
  const settings = context.settingsOf<PageSettings>(NAME);
  const own = asRecord(asRecord(frontMatter.myst).substitutions ?? frontMatter.substitutions);
  const value = name.startsWith('env.config.')
    ? settings?.config[name.slice('env.config.'.length)]
    : { ...settings?.substitutions, ...own }[name];
  const written = `{{ ${name} }}`;
  if (!/^(string|number|boolean)$/.test(typeof value) || chain.includes(written)) {
    const message = `The substitution ${written} has no plain value, so it is shown as written. Define it as text in front matter or in "myst_substitutions".`;
    context.report('unsupported', at, message, written);
    return [{ type: 'paragraph', children: [{ type: 'inlineCode', value: written }] }];
  }
  checkPageSize(context.request.file, (context.size.bytes += String(value).length + COST));
  chain.push(written);
  const { children } = context.parse(String(value), at);
  chain.pop();
  return children;
}

const accepts = (_: RegExpExecArray, __: string, context: PageContext): boolean =>
  context.settingsOf<PageSettings>(NAME)?.substitutions !== undefined;

/** `{{ name }}`, as blocks when it is alone on its line. */
export const substitutionDialect: Dialect = {
  sign: /\{\{/,
  lines: [
    {
      pattern: /^\{\{([^{}]+)\}\}$/,
      accepts,
      read: ([, name = ''], at, context) => ({ nodes: substitute(name.trim(), at, context) }),
    },
  ],
  spans: [
    {
      pattern: /\{\{([^{}\n]+)\}\}/y,
      accepts,
      read: ([, name = ''], at, context) => ({
        nodes: substitute(name.trim(), at, context).flatMap((node): RootContent[] =>
          node.type === 'paragraph' ? node.children : [node],
        ),
      }),
    },
  ],
};
