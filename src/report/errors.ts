/** A failure that the user can act on. It is shown without a stack trace, one message to a mistake. */
export class UserError extends Error {
  readonly messages: string[];

  constructor(messages: string | string[], options?: ErrorOptions) {
    super([messages].flat().join('\n'), options);
    this.messages = [messages].flat();
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system error code of a failure, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** What to tell the user about a failure. Only our own bugs get a stack trace. */
export function describeFailure(error: unknown): string[] {
  if (/\bENOSPC\b|no space left on device/i.test(messageOf(error))) {
    return ['The disk is full, so no site was published. Free some space, or use a larger runner.'];
  }
  if (error instanceof UserError) return error.messages;
  if (error instanceof Error && 'syscall' in error) return [`The system refused an operation: ${error.message}`];
  return [`This is a bug in docs-action. Please report it.\n${error instanceof Error ? error.stack : String(error)}`];
}
