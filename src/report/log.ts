/** Where a run tells of its progress: the terminal or the job's log. */
export interface Log {
  /** Runs one named step, and times it. */
  stage<T>(name: string, work: () => Promise<T> | T): Promise<T>;
  info(message: string): void;
  /** A warning about the run itself. Warnings about the docs are problems. */
  warn(message: string): void;
}

/** One line that neither a terminal nor the runner takes for a command, whatever the text holds. */
export function plainLine(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(/^(\s*):(?=:)/, '$1: ')
    .replaceAll('##[', '## [');
}

export function formatSize(bytes: number): string {
  if (bytes >= 1e9) return `${(bytes / 1e9).toFixed(2)} GB`;
  return bytes >= 1e6 ? `${(bytes / 1e6).toFixed(1)} MB` : `${Math.ceil(bytes / 1e3)} kB`;
}

export function formatSeconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(1)} s`;
}

/** "1 page", "2 pages". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
