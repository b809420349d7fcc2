import type { ExpressiveCodeLine, ExpressiveCodePlugin } from 'expressive-code';
import { select } from 'expressive-code/hast';
import { commandsOf } from './commands.ts';
import { afterDiff } from './diffs.ts';

/** A line without the parts that are marked as deleted, or nothing if all of it is. */
function undeleted(line: ExpressiveCodeLine): string[] {
  const ranges = line
    .getAnnotations()
    .filter((annotation) => 'markerType' in annotation && annotation.markerType === 'del')
    .map(({ inlineRange }) => inlineRange);
  if (ranges.includes(undefined)) return [];
  const isKept = (_: string, column: number): boolean =>
    !ranges.some((range) => range && column >= range.columnStart && column < range.columnEnd);
  return [line.text.split('').filter(isKept).join('')];
}

/** Makes the copy button give what can be pasted. A block of which that would leave nothing is copied whole. */
export const pasteable: ExpressiveCodePlugin = {
  name: 'docs-action-pasteable',
  hooks: {
    postprocessRenderedBlock({ codeBlock, renderData }) {
      const { language } = codeBlock;
      const kept = codeBlock.getLines().flatMap(undeleted);
      const lines = language === 'patch' ? afterDiff(kept) : kept;
      const commands = commandsOf(lines, language);
      const text = (commands.length > 0 ? commands : lines).join('\n');
      const button = select('.copy button', renderData.blockAst);
      // The button's script turns this character back into line breaks.
      if (button && text.trim() && text !== codeBlock.code) button.properties.dataCode = text.replaceAll('\n', '\x7F');
    },
  },
};
