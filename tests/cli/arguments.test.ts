import { expect, test } from 'vitest';
import { parseArguments } from '../../src/cli/arguments.ts';
import { webUrl } from '../../src/cli/local.ts';

test.each([
  ['build r --custom-css a.css --custom-css=b.css', { custom_css: 'a.css\nb.css' }],
  ['build --strict r', { strict: 'true' }],
  ['build --readme false r', { readme: 'false' }],
  ['build r --no-cache --strict=false -o out', { cache: 'false', strict: 'false', output: 'out' }],
])('%s', (line, raw) => {
  expect(parseArguments(line.split(' '))).toEqual({ command: 'build', folder: 'r', raw, flags: {} });
});

test.each([
  ['build --ouptut x', '--ouptut is not a flag. Did you mean "--output"?'],
  ['build --title --strict', '--title needs a value.'],
  ['bild', '"bild" is not a command.'],
  ['build a b', '"b" is more than was expected.'],
])('%s is refused', (line, message) => {
  expect(() => parseArguments(line.split(' '))).toThrow(message);
});

test.each([
  ['git@github.com:acme/widget.git', 'https://github.com/acme/widget'],
  ['https://user:secret@github.com/acme/widget.git/', 'https://github.com/acme/widget'],
  ['ssh://git@ssh.github.com:443/acme/widget', 'https://github.com/acme/widget'],
  ['/srv/git/widget.git', undefined],
  ['C:\\git\\widget', undefined],
])('the remote %s', (remote, url) => {
  expect(webUrl(remote)).toBe(url);
});
