/** One or two digits and a separator, but not the start of a version (`1.2`, `2.x`) or a date (`12-25-2024`). */
const PREFIX = /^(\d{1,2})(?:\.(?![\dx]\b|\d)[-_ ]*|[-_ ]+(?![-_ ]|\d+(?:[-_.]|$)))(?=.)/;

/** Splits `01-intro` into its order and the name that is left for the label and URL. */
export function splitPrefix(name: string): { order?: number; name: string } {
  const match = PREFIX.exec(name);
  return match ? { order: Number(match[1]), name: name.slice(match[0].length) } : { name };
}
