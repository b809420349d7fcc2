// Writes the JSX of a page as modules for React: one for each use, and one for each declaration, so that each can fail alone.
import { hash } from '../../cache/hash.ts';
import type { PageContext } from '../context.ts';
import type { Definition, Scope } from './scope.ts';

/** Some generators have these in scope with no import. */
const OF_REACT = /^(Fragment|use(State|Effect|Ref|Callback|Memo|Context|Reducer))$/;

/** A partial's prop that is code cannot reach a module, and must not pass for one that was not given. */
function propertyOf([name, value]: [string, unknown]): string {
  const reason = `it reads "${name}", which is given to its file as code`;
  return value === undefined
    ? `get ${JSON.stringify(name)}() { throw { reason: ${JSON.stringify(reason)} }; }`
    : `${JSON.stringify(name)}: ${JSON.stringify(value)}`;
}

/** The source of a module that gives `jsx`. The modules that it imports are added to the page's. */
export function reactModule(
  jsx: string,
  names: string[],
  scope: Scope,
  context: PageContext,
  props: [string, unknown][] = [],
): string {
  const { modules, files } = context.uses;
  const header = (mentioned: string[], own?: Definition): string[] =>
    [...new Set(mentioned)].flatMap((name) => {
      const definition = scope.definitions.get(name);
      if (definition) return definition === own ? [] : [importOf(name, definition)];
      if (name === 'React') return [`import React from 'react';`];
      if (OF_REACT.test(name)) return [`import { ${name} } from 'react';`];
      if (/^front[mM]atter$/.test(name)) return [`const ${name} = ${JSON.stringify(context.frontMatter)};`];
      return name === 'props' ? [`const props = { ${props.map(propertyOf).join(', ')} };`] : [];
    });
  const importOf = (name: string, definition: Definition): string => {
    if (definition.file) files.add(definition.file);
    if (!definition.names) return definition.code;
    const module = `${hash(context.request.file, definition.code)}.jsx`;
    if (!modules.has(module)) {
      // Set first, so that declarations that mention each other come to an end.
      modules.set(module, '');
      modules.set(module, [...header(definition.names, definition), definition.code].join('\n'));
    }
    return `import { ${name} } from './${module}';`;
  };
  const stylesheets = scope.effects.filter(({ file = '' }) => /\.(css|s[ac]ss)$/.test(file));
  return [...stylesheets.map((item) => importOf('', item)), ...header(names), `export default () => (${jsx}\n);`].join(
    '\n',
  );
}
