import type { Problem } from '../../report/problem.ts';

/** A problem for each page that is code, such as a React component, and that we therefore cannot publish. */
export function codePageProblems(framework: string, files: string[]): Problem[] {
  const message = `This ${framework} page is not published. Write it as Markdown in the docs, or name it in "exclude" if the site can do without it.`;
  return files.map((file) => ({ code: 'unsupported', file, line: 1, message, loss: 'pages', makes: routeOf(file) }));
}

/** A framework serves a file by its path below `pages/` or `app/`, in which `[name]` is a parameter and `(name)` a group. */
function routeOf(file: string): string | undefined {
  const path = /(?:^|\/)(?:pages|app)\/(.*)\.\w+$/.exec(file)?.[1];
  return (
    path
      ?.replace(/\([^/]*\)\//g, '')
      .replace(/(^|\/)(index|page)$/, '')
      .replace(/\[.*/, '*') || undefined
  );
}
