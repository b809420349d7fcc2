import type { OptionName, OptionRow } from '../options/table.ts';
import { flagOf } from './arguments.ts';
import { COMMANDS, INPUT_FLAGS, OWN_FLAGS, type Command } from './commands.ts';

const ALL = INPUT_FLAGS.map(([name]) => name);

/** Every command takes every input, so that one list of flags serves them all. These have no effect on it. */
const UNUSED: Partial<Record<Command, OptionName[]>> = {
  check: ['output', 'versions', 'graph', 'social_cards'],
  dev: ['output', 'strict', 'since', 'external_links', 'allowed_hosts'],
  serve: ALL.filter((name) => name !== 'base'),
  install: ALL,
};

const OPERANDS: Partial<Record<Command, string>> = { serve: ' [FOLDER] [flags]', install: '' };

function line(name: string, text: string): string {
  return `  ${name.padEnd(18)}${text.replace(/(.{1,80})(?: |$)/g, `$1\n${' '.repeat(20)}`).trimEnd()}`;
}

function flagLines(rows: [string, OptionRow][]): string[] {
  return rows.map(([name, row]) =>
    line(flagOf(name), row.description + (row.default ? ` Default: ${row.default}.` : '')),
  );
}

/** The help of one command, or else of the whole program. */
export function helpText(command?: Command): string {
  const own = Object.entries(OWN_FLAGS) as [string, OptionRow & { commands?: Command[] }][];
  if (!command) {
    return [
      'Usage: docs-action <command> [REPO] [flags]\n\nCommands:',
      ...Object.entries(COMMANDS).map(([name, { summary }]) => line(name, summary)),
      '\n"docs-action <command> --help" has an example, and only the flags of that command.\n\nFlags:',
      ...flagLines([...INPUT_FLAGS, ...own]),
    ].join('\n');
  }
  const { summary, example } = COMMANDS[command];
  const flags = [
    ...flagLines(own.filter(([, { commands }]) => commands?.includes(command))),
    ...flagLines(INPUT_FLAGS.filter(([name]) => !UNUSED[command]?.includes(name))),
  ];
  return [
    `Usage: docs-action ${command}${OPERANDS[command] ?? ' [REPO] [flags]'}\n\n${summary}\n\nExample:\n  ${example}`,
    ...(flags.length > 0 ? ['\nFlags:', ...flags] : []),
  ].join('\n');
}
