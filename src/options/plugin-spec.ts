/** A Starlight plugin to load. Themes are plugins too. */
export interface PluginSpec {
  /** An npm package, or a file of the repository when it starts with `./`. */
  module: string;
  version?: string;
  /** The export to call, as the user wrote it. Inferred when absent. */
  exportName?: string;
  options?: unknown;
  /** All of them, for a plugin that takes more than its options. */
  arguments?: unknown[];
}

const PACKAGE = /^((?:@[a-z0-9][\w.-]*\/)?[a-z0-9][\w.-]*)(?:@([\w^~<>=*][\w.^~<>=*|+ -]*))?$/i;
const EXPORT = /^(?:([A-Za-z_$][\w$]*)|\{\s*([A-Za-z_$][\w$]*)\s*\})$/;

export function isLocalModule(module: string): boolean {
  return module.startsWith('./');
}

/** Reads `name`, `name@version` or `./file`. URLs, git remotes and npm flags are none of these. */
export function parseModule(text: string): Pick<PluginSpec, 'module' | 'version'> | undefined {
  if (isLocalModule(text)) return { module: text };
  const [, module, version] = PACKAGE.exec(text) ?? [];
  return module ? { module, version } : undefined;
}

export function isExportName(text: string): boolean {
  return EXPORT.test(text);
}
