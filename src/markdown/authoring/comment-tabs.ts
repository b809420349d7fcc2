import type { Dialect } from '../dialects/dialect.ts';

/** Tabs between two comments, with a heading for each, so that github.com shows plain sections. */
export const commentTabs: Dialect = {
  sign: /<!-- *tabs(:start)? *-->[^]*<!-- *(\/tabs|tabs:end) *-->/,
  lines: [
    { pattern: /^<!-- *tabs(:start)? *-->$/, read: () => ({ opens: 'tabs', node: { type: 'tabs', children: [] } }) },
    { pattern: /^<!-- *(\/tabs|tabs:end) *-->$/, read: () => ({ closes: 'tabs' }) },
  ],
};
