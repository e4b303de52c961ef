/** With `--delay`, a file declares tests after it has loaded, and Mocha takes them for the last file's. */
import type { AsyncLocalStorage } from 'node:async_hooks';
import { builtin } from './internals.js';
import { namesOf, namesOnStack } from './stack.js';

export class DelayedFiles {
  private readonly storage: AsyncLocalStorage<string> | undefined;
  private readonly byName = new Map<string, string>();
  private latest: string | undefined;

  constructor(files: readonly string[]) {
    const hooks = builtin('async_hooks') as { AsyncLocalStorage: typeof AsyncLocalStorage } | undefined;
    this.storage = hooks && new hooks.AsyncLocalStorage();
    for (const file of files) for (const name of namesOf(file)) this.byName.set(name, file);
  }

  /** The timers and promises that start from here on are that file's. */
  enter(file: string | undefined): void {
    if (file !== undefined) this.storage?.enterWith((this.latest = file));
  }

  /** A callback may be called by another file's timer, and a helper's timer has no test file on its stack. */
  current(loading: string | undefined): string | undefined {
    const onStack = namesOnStack().flatMap((name) => this.byName.get(name) ?? []);
    if (loading !== undefined && onStack.includes(loading)) return loading;
    return onStack[0] ?? this.storage?.getStore() ?? this.latest;
  }

  /** While it is enabled, the storage slows every `await`. */
  end(): void {
    this.storage?.disable();
  }
}
