/** How a function finishes under Jest and Mocha: returning, a promise, a generator, or `done`. */
import type { Parameters } from '../../hooks/parameters.js';
import type { Call } from '../../model/task.js';
import { type Fn, isThenable } from '../../util/values.js';
import { drive, isGeneratorFunction } from './coroutine.js';
import { OWN_NAMES } from './own-names.js';

export type Done = (error?: unknown) => void;

export const asksForDone = ({ asks }: Parameters): boolean => asks.some(({ name }) => OWN_NAMES.has(name));

const holderOf = (): undefined => undefined;

/**
 * Makes a function for the runner, which has `run` call the user's `fn`. The runner decides on `done` by its length,
 * but whether `done` is handed on depends on the test: the hook may not run, or the row may have that name. Then `done`
 * is called here.
 */
export function forRunner(fn: Fn, takesDone: boolean, run: (call: Call) => unknown): Fn {
  const isCoroutine = isGeneratorFunction(fn);
  function callWith(self: unknown, own: () => unknown): unknown {
    const result = run({ self, leading: [], own, holderOf });
    return isCoroutine ? drive(result, self) : result;
  }
  if (!takesDone) {
    return function () {
      return callWith(this, holderOf);
    };
  }
  return function (done) {
    let isHandedOn = false;
    const result = callWith(this, () => ((isHandedOn = true), done));
    if (isHandedOn) return result;
    Promise.resolve(result).then(
      () => isHandedOn || (done as Done)(),
      (error: unknown) => (done as Done)(error || new Error(`thrown: ${String(error)}`)),
    );
    return undefined;
  };
}

/** Calls a function as the runner would. `onDone` learns the `done` that it is given, if it takes one. */
export function callLikeRunner(fn: Fn, self: unknown, onDone?: (done: Done) => void): unknown {
  if (fn.length === 0) return isGeneratorFunction(fn) ? drive(fn.call(self), self) : fn.call(self);
  return new Promise<void>((resolve, reject) => {
    const done: Done = (error) => (error ? reject(error) : resolve());
    onDone?.(done);
    const result = fn.call(self, done);
    if (isThenable(result)) result.then(undefined, reject);
  });
}
