import type { EventEmitter } from 'node:events';

/** A thread or process that answers one message at a time. */
export class Helper<Question, Answer> {
  readonly stop: () => void;
  readonly #send: (question: Question) => void;
  readonly #waiting: { resolve(answer: Answer): void; reject(error: unknown): void }[] = [];
  #queue: Promise<unknown> = Promise.resolve();
  #failure: unknown;

  /** `whyEnded` gives the error for a question that is open when it ends. */
  constructor(
    events: EventEmitter,
    send: (question: Question) => void,
    stop: () => void,
    whyEnded = async (): Promise<Error> => new Error('A helper ended before it had answered.'),
  ) {
    this.#send = send;
    this.stop = stop;
    const fail = (error: unknown): void => {
      this.#failure ??= error;
      this.#waiting.shift()?.reject(this.#failure);
    };
    events
      .on('message', (answer: Answer) => this.#waiting.shift()?.resolve(answer))
      .on('error', fail)
      .on('exit', () => void whyEnded().then(fail, fail));
  }

  get hasEnded(): boolean {
    return this.#failure !== undefined;
  }

  ask(question: Question): Promise<Answer> {
    const answer = this.#queue.then(
      () =>
        new Promise<Answer>((resolve, reject) => {
          if (this.hasEnded) return reject(this.#failure);
          this.#waiting.push({ resolve, reject });
          this.#send(question);
        }),
    );
    this.#queue = answer.catch(() => {});
    return answer;
  }
}

/** The helpers that are running. They last for one build, or for all those of a preview. */
export class Helpers {
  readonly #running = new Map<string, { key: string; helper: Helper<never, unknown> }>();

  /** The helper called `name`. One that has ended, or was started for another `key`, is replaced. */
  get<Question, Answer>(name: string, key: string, start: () => Helper<Question, Answer>): Helper<Question, Answer> {
    const known = this.#running.get(name);
    if (known?.key === key && !known.helper.hasEnded) return known.helper as Helper<Question, Answer>;
    known?.helper.stop();
    const helper = start();
    this.#running.set(name, { key, helper });
    return helper;
  }

  /** Ends those whose names start with `prefix`. */
  stop(prefix = ''): void {
    for (const [name, { helper }] of this.#running) {
      if (!name.startsWith(prefix)) continue;
      helper.stop();
      this.#running.delete(name);
    }
  }
}
