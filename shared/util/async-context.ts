import type { AsyncLocalStorage } from 'node:async_hooks';

/** Gives a Node built-in that no mock has replaced; `undefined` in a browser. */
export type Builtin = (name: string) => unknown;

/** A box that can be emptied, because a socket or timer keeps the store for as long as it lives. */
interface Box<Value> {
  value: Value | undefined;
}

/**
 * A value that follows a call through its awaits. While an `AsyncLocalStorage` is enabled it slows every promise
 * in the process, so this one is enabled only from a `run` to its `leave`.
 */
export class AsyncContext<Value> {
  private storage: AsyncLocalStorage<Box<Value>> | undefined;
  private readonly boxes = new Map<Value, Box<Value>>();

  get current(): Value | undefined {
    return this.storage?.getStore()?.value;
  }

  get isInUse(): boolean {
    return this.boxes.size > 0;
  }

  /** False in a browser, where `current` is always `undefined`. */
  prepare(builtin: Builtin): boolean {
    if (this.storage) return true;
    const hooks = builtin('async_hooks') as { AsyncLocalStorage: typeof AsyncLocalStorage } | undefined;
    this.storage = hooks && new hooks.AsyncLocalStorage();
    return this.storage !== undefined;
  }

  run<Result>(value: Value, call: () => Result): Result {
    const box = { value };
    this.boxes.set(value, box);
    return this.storage ? this.storage.run(box, call) : call();
  }

  leave(value: Value): void {
    const box = this.boxes.get(value);
    if (!box) return;
    box.value = undefined;
    this.boxes.delete(value);
    if (this.boxes.size === 0) this.storage?.disable();
  }

  leaveAll(): void {
    for (const value of this.boxes.keys()) this.leave(value);
  }
}
