import Anser from 'anser';
import type { ElementContent } from 'hast';
import { h } from 'hastscript';

/** Titles and links, which a terminal does not print. */
const COMMAND = /\p{Cc}\][^\p{Cc}]*(?:\p{Cc}\\|[^\P{Cc}\n\t])/gu;
const CONTROL = /[^\P{Cc}\n\t]/gu;

/** What a terminal would be left showing: a progress bar only as it ended. */
function settle(text: string): string {
  return text
    .replace(COMMAND, (command) => (command.startsWith('\u001B') ? '' : command))
    .split('\n')
    .map((line) => line.split('\r').findLast((part) => Anser.ansiToText(part) !== '') ?? line)
    .join('\n')
    .replace(/\n+$/, '');
}

export function terminalText(text: string): string {
  return Anser.ansiToText(settle(text)).replace(CONTROL, '');
}

/** Keeps bold and the named colours, which the stylesheet makes readable in both themes. */
export function terminalNodes(text: string): ElementContent[] {
  return Anser.ansiToJson(settle(text), { use_classes: true, remove_empty: true }).map(
    ({ content, fg, decorations }) => {
      const value = content.replace(CONTROL, '');
      const colour = /^ansi-(?:bright-)?(red|green|yellow|blue|magenta|cyan)$/.exec(fg)?.[1];
      const node: ElementContent = colour ? h('span', { dataAnsi: colour }, value) : { type: 'text', value };
      return decorations.includes('bold') ? h('b', node) : node;
    },
  );
}
