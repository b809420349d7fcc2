// Runs TypeDoc in a scratch folder, on the options in `options.json`, and writes `out/` and `coverage.json`.
import { readFileSync, writeFileSync } from 'node:fs';
import { Application, Converter, ReflectionKind, TSConfigReader } from 'typedoc';
import { load } from 'typedoc-plugin-markdown';

// With only this reader, no configuration or plugin of the repository's is loaded.
const options = JSON.parse(readFileSync('options.json', 'utf8'));
const app = await Application.bootstrapWithPlugins({ ...options, plugin: [load] }, [new TSConfigReader()]);

/** A default export goes by the name that it was declared with, or else by its file's. */
const names = new Map();
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (reflection.name !== 'default' || !reflection.parent?.kindOf([ReflectionKind.Module, ReflectionKind.Project]))
    return;
  const [declaration] = context.getSymbolFromReflection(reflection)?.declarations ?? [];
  const stem = /([^/]+?)(?:\/index)?(?:\.d)?\.\w+$/.exec(declaration?.getSourceFile().fileName ?? '')?.[1];
  const name = declaration?.name?.text ?? declaration?.expression?.escapedText;
  const fallback = /^(src|lib|source|repo)$/.test(stem ?? 'src') ? options.name.replace(/.*\//, '') : stem;
  names.set(reflection, name ?? fallback.replace(/[^\p{L}\p{N}]+(.?)/gu, (_, letter) => letter.toUpperCase()));
});
// By now pages have their URLs, which keep the name of the export.
app.renderer.on('beginRender', () => {
  for (const [reflection, name] of names) {
    const constructors = reflection.children?.filter((child) => child.kindOf(ReflectionKind.Constructor)) ?? [];
    const signatures = [reflection, ...constructors].flatMap((owner) => owner.signatures ?? []);
    for (const named of [reflection, ...signatures]) named.name = name;
  }
});

const project = await app.convert();
if (!project) process.exit(1);
await app.generateOutputs(project);

const hasText = (reflection) => Boolean(reflection.comment?.hasVisibleComponent());
const isDocumented = (symbol) =>
  [symbol, ...(symbol.signatures ?? []), ...(symbol.type?.declaration?.signatures ?? [])].some(hasText);
const symbolsOf = (parent) =>
  (parent.children ?? []).flatMap((child) => {
    if (child.kindOf(ReflectionKind.Namespace)) return symbolsOf(child);
    const methods = child.kindOf(ReflectionKind.Class) ? child.getChildrenByKind(ReflectionKind.Method) : [];
    return child.kindOf(ReflectionKind.Reference) ? [] : [child, ...methods.filter((method) => !method.inheritedFrom)];
  });

const modules = project.getChildrenByKind(ReflectionKind.Module);
const coverage = (modules.length > 0 ? modules : [project]).map((module) => ({
  module: module === project ? project.name : `${project.name}/${module.name}`,
  documented: symbolsOf(module).filter(isDocumented).length,
  total: symbolsOf(module).length,
}));
writeFileSync('coverage.json', JSON.stringify(coverage));
