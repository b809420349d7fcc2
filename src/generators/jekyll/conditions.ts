// A condition on what only Jekyll knows may be true or false there, so none of its branches is safe to show.
import { Tag, type Context, type Emitter, type Liquid, type Template } from 'liquidjs';

/** The names of the unknown variables that were used so far, once for each use. */
export type Uses = readonly string[];

type TagClass = Liquid['tags'][string];
type Branching = Tag & { branches?: { templates: Template[] }[]; elseTemplates?: Template[] };
type Render = (scope: Context, emitter: Emitter) => Generator<unknown, void>;

/** Each use of the tag is parsed as before, and rendered by what `wrap` makes of it. */
function wrapTag(engine: Liquid, name: string, wrap: (tag: Tag) => Render): void {
  const Own = engine.tags[name] as TagClass;
  engine.registerTag(
    name,
    class extends Tag {
      readonly render: Render;
      constructor(...parts: ConstructorParameters<TagClass>) {
        super(parts[0], parts[1], parts[2]);
        this.render = wrap(new Own(...parts));
      }
    },
  );
}

/** A branch is rendered only if no unknown variable was used to choose it. */
function withGates(tag: Branching, uses: Uses): Render {
  let before = 0;
  const gated = (templates: Template[]): Template[] => [
    {
      token: tag.token,
      *render(scope, emitter): Generator<unknown, void> {
        if (uses.length > before) return;
        yield tag.liquid.renderer.renderTemplates(templates, scope, emitter);
        // `case` goes on to its other branches.
        before = uses.length;
      },
    },
  ];
  for (const branch of tag.branches ?? []) branch.templates = gated(branch.templates);
  tag.elseTemplates &&= gated(tag.elseTemplates);
  return function* (scope, emitter) {
    before = uses.length;
    yield tag.render(scope, emitter);
  };
}

/** A variable that is made from an unknown one is as unknown, until it is set again. */
function withTrace(tag: Tag & Template, uses: Uses, unknown: (name: string) => null): Render {
  const [key = ''] = [...(tag.localScope?.() ?? [])].map(({ content }) => content);
  return function* (scope, emitter) {
    const before = uses.length;
    yield tag.render(scope, emitter);
    const source = uses[before];
    if (source === undefined) return;
    const variables = scope.bottom() as Record<string, unknown>;
    const value = variables[key];
    Object.defineProperty(variables, key, {
      get: () => unknown(source) ?? value,
      set(next: unknown) {
        Object.defineProperty(variables, key, { value: next, writable: true });
      },
    });
  };
}

/** `unknown` adds a name to `uses`. */
export function guardConditions(engine: Liquid, uses: Uses, unknown: (name: string) => null): void {
  for (const name of ['if', 'unless', 'case', 'for']) wrapTag(engine, name, (tag) => withGates(tag, uses));
  for (const name of ['assign', 'capture']) wrapTag(engine, name, (tag) => withTrace(tag, uses, unknown));
}
