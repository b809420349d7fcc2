import picomatch from 'picomatch';
import { within } from '../text/paths.ts';

/** As in `.gitignore`, a glob with no slash matches at any depth, and a folder takes its contents along. */
export function matchExcluded(docs: string, globs: string[]): (file: string) => boolean {
  if (globs.length === 0) return () => false;
  const compile = (list: string[]): ((file: string) => boolean) => {
    const patterns = list.flatMap((glob) => {
      const anchored = /\/./.test(glob) ? glob.replace(/^\.?\//, '') : `**/${glob}`;
      return [anchored.replace(/\/$/, ''), `${anchored.replace(/\/$/, '')}/**`];
    });
    const matches = picomatch(patterns.filter(Boolean), { dot: true, nonegate: true });
    return (file) => matches(file) || matches(within(docs, file) || file);
  };
  const excluded = compile(globs.filter((glob) => !glob.startsWith('!')));
  const kept = compile(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  const keepsAny = globs.some((glob) => glob.startsWith('!'));
  // A path that ends in a slash asks whether all of a folder is excluded, so that it need not be read.
  return (file) =>
    file.endsWith('/')
      ? !keepsAny && excluded(file.slice(0, -1).normalize())
      : excluded(file.normalize()) && !kept(file.normalize());
}
