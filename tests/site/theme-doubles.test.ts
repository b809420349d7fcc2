import { expect, test } from 'vitest';
import { withoutDoubles } from '../../src/site/theme-doubles.ts';

const CRUMBS = '<nav class="da-crumbs" aria-label="Breadcrumbs"><ol><li>Guide</li></ol></nav>';
const ACTIONS = '<div class="da-actions"><button class="da-copy">Copy page</button><a href="a.md"></a></div>';

test.each([
  ['neither', '', [true, true]],
  ['breadcrumbs', '<nav class="c-breadcrumbs">Guide</nav>', [false, true]],
  ['a copy button', '<button>Copy Markdown</button>', [true, false]],
])('beside a title that has %s', (_, theirs, kept) => {
  const frame = withoutDoubles(`${CRUMBS}<div class="da-heading"><h1>A</h1>${theirs}</div>${ACTIONS}`);
  expect([frame.includes(CRUMBS), frame.includes(ACTIONS)]).toEqual(kept);
});
