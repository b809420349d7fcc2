// What the project's own JSX compiles to. The frame has the one `<main>` that a page may have.
import * as runtime from 'react/jsx-runtime';

const withoutMain =
  (name: 'jsx' | 'jsxs'): typeof runtime.jsx =>
  (type, props, key) =>
    type === 'main'
      ? runtime[name]('div', { ...(props as object), 'data-main': '' }, key)
      : runtime[name](type, props, key);

export const { Fragment } = runtime;
export const jsx = withoutMain('jsx');
export const jsxs = withoutMain('jsxs');
