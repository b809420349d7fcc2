import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { OptionName, RawOptions } from '../options/table.ts';
import { UserError } from '../report/errors.ts';
import { didYouMean, nearest } from '../report/suggest.ts';
import { COMMANDS, INPUT_FLAGS, OWN_FLAGS, type Command, type OwnFlag } from './commands.ts';

export interface Invocation {
  command?: Command;
  folder: string;
  raw: RawOptions;
  flags: Partial<Record<OwnFlag, string>>;
}

const LISTS = ['custom_css', 'exclude', 'ignore_links', 'allowed_hosts', 'versions', 'api', 'static_files'];

export function flagOf(name: string): string {
  return `--${name.replaceAll('_', '-')}`;
}

/** A switch takes `--strict`, `--strict=false`, `--strict false` and `--no-strict`. Lists may be repeated. */
export function parseArguments(args: string[]): Invocation {
  const rows = [...Object.entries(OWN_FLAGS), ...INPUT_FLAGS];
  const switches = rows.filter(([, row]) => 'switch' in row).map(([name]) => name);
  const names = rows.map(([name]) => name);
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

  // `new` may also be the folder of a repository.
  const meansNew = args.some((arg) => arg.startsWith('--since')) || !existsSync('new');
  const isValueOf = (name: string, word: string): boolean =>
    /^(true|false|auto|yes|no|maybe)$/i.test(word) || (name === 'strict' && word === 'new' && meansNew);

  const values: Record<string, string> = {};
  const positionals: string[] = [];
  const mistakes: string[] = [];
  let openSwitch: string | undefined;
  for (const token of tokens) {
    const previous = openSwitch;
    openSwitch = undefined;
    if (token.kind === 'positional') {
      if (previous && isValueOf(previous, token.value)) values[previous] = token.value;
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

  // `help build` is `build --help`.
  if (positionals[0] === 'help' && Object.hasOwn(COMMANDS, positionals[1] ?? ''))
    values.help = String(Boolean(positionals.shift()));
  const [command, folder = '.', ...extra] = positionals;
  if (command !== undefined && command !== 'help' && !Object.hasOwn(COMMANDS, command)) {
    mistakes.push(`"${command}" is not a command. Use one of: ${Object.keys(COMMANDS).join(', ')}.`);
  }
  if (extra.length > 0 && mistakes.length === 0)
    mistakes.push(`"${extra.join(' ')}" is more than was expected. Name one repository, and put quotes around globs.`);
  if (values.format !== undefined && !/^(text|json)$/.test(values.format))
    mistakes.push(`--format: "${values.format}" is not allowed. Use one of: text, json.`);
  if (mistakes.length > 0) throw new UserError(mistakes);
  const pick = <K extends string>(keys: K[]): Partial<Record<K, string>> =>
    Object.fromEntries(keys.filter((key) => key in values).map((key) => [key, values[key]])) as Partial<
      Record<K, string>
    >;
  return {
    command: command === 'help' ? undefined : (command as Invocation['command']),
    folder,
    raw: pick<OptionName>(INPUT_FLAGS.map(([name]) => name)),
    flags: pick(Object.keys(OWN_FLAGS) as OwnFlag[]),
  };
}
