import { wrap } from 'comlink';

export type Arguments<Method> = Method extends (...args: infer Args) => unknown ? Args : never;
export type Answer<Method> = Method extends (...args: never) => infer Result ? Awaited<Result> : never;

/** A worker's methods as the page sees them. Unlike comlink's own type, it keeps a union answer in one promise. */
export type Remote<Api> = {
  readonly [Key in keyof Api]: (...args: Arguments<Api[Key]>) => Promise<Answer<Api[Key]>>;
};

/** A worker whose unanswered calls fail when it is stopped, rather than wait for ever. */
export class Thread<Api> {
  readonly #worker: Worker;
  readonly #remote: Remote<Api>;
  readonly #waiting = new Set<(reason: Error) => void>();
  #stopped: Error | undefined;

  constructor(worker: Worker, onFailure: (cause: string) => void) {
    this.#worker = worker;
    this.#remote = wrap(worker) as unknown as Remote<Api>;
    worker.onerror = (event) => {
      event.preventDefault();
      if (!this.#stopped) onFailure(event.message?.replace(/^Uncaught /, '') || 'its script could not be loaded');
    };
  }

  ask<Result>(question: (remote: Remote<Api>) => Promise<Result>): Promise<Result> {
    if (this.#stopped) return Promise.reject(this.#stopped);
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      question(this.#remote)
        .finally(() => this.#waiting.delete(reject))
        .then(resolve, reject);
    });
  }

  stop(reason: Error = new DOMException('The worker was stopped.', 'AbortError')): void {
    this.#stopped = reason;
    this.#worker.terminate();
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
  }
}
