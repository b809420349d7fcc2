// The commands of a transcript, without their prompts and output.

/** Takes the lines that follow a prompt's, and gives those that go on with its command. */
type Continuation = (command: string, following: string[]) => string[];

interface Shell {
  prompt: RegExp;
  continuation: Continuation;
}

const HERE_DOCUMENT = /^<<-?\s*\\?(["']?)([A-Za-z_][\w.-]*)\1/;
const OPENS = /^(?:[({]|(?:if|for|while|until|case)\b)/;
const CLOSES = /^(?:[)}]|(?:fi|done|esac)\b)/;
const TOKEN = /\\.?|<<<|<<-?\s*\\?(["']?)[A-Za-z_][\w.-]*\1|[\w./=#-]+|\S/g;

/** What a POSIX command has left open so far. */
interface Open {
  quote?: string;
  depth: number;
  documents: string[];
}

/** Notes what a line opens and closes, and says whether its end asks for another. */
function scan(line: string, open: Open): boolean {
  let last = ';';
  for (const [token] of line.matchAll(TOKEN)) {
    if (open.quote) {
      if (token === open.quote || (open.quote === "'" && token === "\\'")) open.quote = undefined;
    } else if (token.startsWith('#') && last !== '$' && last !== '{') break;
    else if (token === '"' || token === "'") open.quote = token;
    else if (HERE_DOCUMENT.test(token)) open.documents.push(HERE_DOCUMENT.exec(token)?.[2] ?? '');
    // A keyword counts only where a command starts.
    else if (/^\W/.test(token) || /^([;|&({]|do|then|else)$/.test(last))
      open.depth += Number(OPENS.test(token)) - Number(CLOSES.test(token));
    last = last === '&' && token === '&' ? '|' : token;
  }
  return open.quote !== undefined || open.depth > 0 || /^(\\ ?|\|)$/.test(last);
}

const withoutSecondPrompt = (line: string): string => line.replace(/^>( |$)/, '');

function posix(prompt: RegExp): Shell {
  const continuation: Continuation = (command, following) => {
    const open: Open = { depth: 0, documents: [] };
    const taken: string[] = [];
    for (let goesOn = scan(command, open); taken.length < following.length;) {
      const next = following[taken.length] ?? '';
      const mark = open.documents.shift();
      if (mark !== undefined) {
        const rest = following.slice(taken.length);
        const end = rest.findIndex((line) => withoutSecondPrompt(line).trim() === mark);
        const body = rest.slice(0, end + 1);
        for (const line of body) taken.push(rest[end]?.startsWith('>') ? withoutSecondPrompt(line) : line);
      } else if (goesOn && (next.startsWith('>') || !prompt.test(next))) {
        taken.push(withoutSecondPrompt(next));
        goesOn = scan(withoutSecondPrompt(next), open);
      } else break;
    }
    return taken;
  };
  return { prompt, continuation };
}

/** A shell that shows a `second` prompt on further lines. Authors leave that out after a line that is `unfinished`. */
function prompting(prompt: RegExp, second: RegExp, unfinished?: RegExp): Shell {
  const continuation: Continuation = (command, following) => {
    const end = following.findIndex(
      (line, index) => !second.test(line) && !unfinished?.test(following[index - 1] ?? command),
    );
    return following.slice(0, end < 0 ? undefined : end).map((line) => line.replace(second, ''));
  };
  return { prompt, continuation };
}

/** `$`, `(venv) $`, `~/app $`, `me@host:~$` and `[root@host ~]#`. */
const UNIX = posix(
  /^\s*(?:\([\w.-]+\) ?)?(?:(?:[~/][\w./~-]* ?)?\$|[❯➜]|(?:[\w.-]+@[\w.-]+(?:[: ][\w./~-]+)? ?|\[[\w.-]+@[^\]]+\])[$#%])(?: +|$)/,
);
const POWERSHELL = prompting(/^(?:\([\w.-]+\) )?PS(?: [^>]*)?> */, /^>>(?: |$)/, /[`|]\s*$/);
const CMD = prompting(/^(?:\([\w.-]+\) )?[A-Z]:\\[^>]*> */, /^More\? /, /\^$/);
const PYTHON = prompting(/^\s*>>>(?: |$)/, /^\s*\.\.\.(?: |$)/);
const IPYTHON = prompting(/^In \[\d+\]: /, /^ +\.{3,}:(?: |$)/);
/** Output often starts with these signs too, and `> out.log` is a command. */
const AMBIGUOUS = [posix(/^% +/), posix(/^> +(?!\S*\.\w+$)/)];
const ROOT = posix(/^# +/);
const CERTAIN = [UNIX, POWERSHELL, CMD, PYTHON, IPYTHON];

const TRANSCRIPT = /^(console|shellsession)$/;
const SCRIPT = /^(sh|bash|zsh|fish|shell|shellscript|nu|nushell|powershell|ps|ps1|bat|batch|cmd)$/;

/** The shell of a block that is a transcript. Any other than a `console` block must open with a prompt to be one. */
function shellOf(lines: string[], language: string): Shell | undefined {
  const written = lines.filter((line) => line.trim() !== '');
  const first = written.find((line) => !line.trimStart().startsWith('#')) ?? '';
  const opening = (shells: Shell[]): Shell | undefined => shells.find(({ prompt }) => prompt.test(first));
  if (/^(py|python|ipython)$/.test(language)) return opening([PYTHON, IPYTHON]);
  if (/^(txt|text|plain|plaintext|ansi)?$/.test(language)) return opening(CERTAIN);
  if (SCRIPT.test(language)) return opening([...CERTAIN, ...AMBIGUOUS]);
  if (!TRANSCRIPT.test(language)) return undefined;
  return (
    opening([...CERTAIN, ...AMBIGUOUS]) ??
    CERTAIN.find(({ prompt }) => written.some((line) => prompt.test(line))) ??
    // With any other line, `#` may as well start a comment on a command.
    (first === '' ? ROOT : undefined)
  );
}

/** Nothing, if the lines are no transcript. */
export function commandsOf(lines: string[], language: string): string[] {
  const shell = shellOf(lines, language);
  const commands: string[][] = [];
  for (let index = 0; shell && index < lines.length; index++) {
    const line = lines[index] ?? '';
    const command = line.replace(shell.prompt, '');
    if (command === line || command === '') continue;
    const rest = shell.continuation(command, lines.slice(index + 1));
    commands.push([command, ...rest]);
    index += rest.length;
  }
  return commands.flat();
}
