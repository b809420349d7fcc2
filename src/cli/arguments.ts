import { parseArgs } from 'node:util';
import { OPTION_ROWS, type OptionName, type RawOptions } from '../options/table.ts';
import { UserError } from '../report/errors.ts';
import { didYouMean, nearest } from '../report/suggest.ts';

export const COMMANDS = {
  build: 'Build the site into the folder that --output names.',
  check: 'Report the problems of the docs, with no toolchain and no build.',
  dev: 'Serve the site on this machine, and reload it when a file changes.',
  init: 'Write the workflow that publishes the site to GitHub Pages.',
} as const;

/** Flags that are not inputs of the action. */
const OWN_FLAGS = {
  port: 'The port for `dev`. Default: 4321, or the next free one.',
  json: 'Print the result of `check` as JSON.',
  help: 'Show this text.',
  version: 'Show the version.',
} as const;

type OwnFlag = keyof typeof OWN_FLAGS;

export interface Invocation {
  command?: keyof typeof COMMANDS;
  folder: string;
  raw: RawOptions;
  flags: Partial<Record<OwnFlag, string>>;
}

const ROWS = OPTION_ROWS.filter(([, row]) => !row.actionOnly);
const LISTS = ['custom_css', 'exclude', 'ignore_links', 'versions', 'api'];

export function flagOf(name: string): string {
  return `--${name.replaceAll('_', '-')}`;
}

/** A switch takes `--strict`, `--strict=false`, `--strict false` and `--no-strict`. Lists may be repeated. */
export function parseArguments(args: string[]): Invocation {
  const switches = ['help', 'version', 'json', ...ROWS.filter(([, row]) => row.switch).map(([name]) => name)];
  const names = [...Object.keys(OWN_FLAGS), ...ROWS.map(([name]) => name)];
  const options = Object.fromEntries(
    names.map((name) => [
      flagOf(name).slice(2),
      { type: switches.includes(name) ? ('boolean' as const) : ('string' as const) },
    ]),
  );
  const shorts = {
    output: { type: 'string', short: 'o' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  } as const;
  const { tokens } = parseArgs({ args, options: { ...options, ...shorts }, strict: false, tokens: true });

  const values: Record<string, string> = {};
  const positionals: string[] = [];
  const mistakes: string[] = [];
  let openSwitch: string | undefined;
  for (const token of tokens) {
    const previous = openSwitch;
    openSwitch = undefined;
    if (token.kind === 'positional') {
      if (previous && /^(true|false|auto|yes|no|maybe)$/i.test(token.value)) values[previous] = token.value;
      else positionals.push(token.value);
    } else if (token.kind === 'option') {
      const name = token.name.replaceAll('-', '_');
      if (name.startsWith('no_') && switches.includes(name.slice(3))) values[name.slice(3)] = 'false';
      else if (!names.includes(name) || token.name.includes('_')) {
        mistakes.push(
          `${token.rawName} is not a flag.${didYouMean(nearest(token.rawName, names.map(flagOf))) || ' See "docs-action --help".'}`,
        );
      } else if (switches.includes(name)) {
        values[name] = token.value ?? 'true';
        if (token.value === undefined) openSwitch = name;
      } else if (token.value === undefined || (!token.inlineValue && token.value.startsWith('--')))
        mistakes.push(`${token.rawName} needs a value.`);
      else values[name] = LISTS.includes(name) && values[name] ? `${values[name]}\n${token.value}` : token.value;
    }
  }

  const [command, folder = '.', ...extra] = positionals;
  if (command !== undefined && command !== 'help' && !Object.hasOwn(COMMANDS, command)) {
    mistakes.push(`"${command}" is not a command. Use one of: ${Object.keys(COMMANDS).join(', ')}.`);
  }
  if (extra.length > 0 && mistakes.length === 0)
    mistakes.push(`"${extra.join(' ')}" is more than was expected. Name one repository, and put quotes around globs.`);
  if (mistakes.length > 0) throw new UserError(mistakes);
  const pick = <K extends string>(keys: K[]): Partial<Record<K, string>> =>
    Object.fromEntries(keys.filter((key) => key in values).map((key) => [key, values[key]])) as Partial<
      Record<K, string>
    >;
  return {
    command: command === 'help' ? undefined : (command as Invocation['command']),
    folder,
    raw: pick<OptionName>(ROWS.map(([name]) => name)),
    flags: pick(Object.keys(OWN_FLAGS) as OwnFlag[]),
  };
}

export function helpText(): string {
  const line = (name: string, text: string): string =>
    `  ${name.padEnd(17)}${text.replace(/(.{1,80})(?: |$)/g, `$1\n${' '.repeat(19)}`).trimEnd()}`;
  return [
    'Usage: docs-action <command> [REPO] [flags]\n\nCommands:',
    ...Object.entries(COMMANDS).map(([name, text]) => line(name, text)),
    '\nFlags:',
    ...ROWS.map(([name, row]) =>
      line(flagOf(name), row.description + (row.default ? ` Default: ${row.default}.` : '')),
    ),
    ...Object.entries(OWN_FLAGS).map(([name, text]) => line(flagOf(name), text)),
  ].join('\n');
}
