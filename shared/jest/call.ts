/** Jest's ways for a function to finish: returning, a promise, a generator, or `done`. */
import type { Call } from '../hooks/lookup.js';
import type { Parameters } from '../hooks/parameters.js';
import type { Fn } from '../model.js';
import { isThenable } from '../values.js';

export const OWN_NAMES: ReadonlySet<string> = new Set(['done', 'cb', 'callback', 'next']);

type Done = (error?: unknown) => void;

export const asksForDone = ({ asks }: Parameters): boolean => asks.some(({ name }) => OWN_NAMES.has(name));

/**
 * Makes a function for Jest to call. Jest decides on `done` by its length, but whether `done` is handed on
 * depends on the test: the hook may not run, or the row may have that name. Then `done` is called here.
 */
export function forJest(mayTakeDone: boolean, run: (call: Call) => unknown): Fn {
  const callWith = (self: unknown, own: () => unknown): unknown =>
    drive(run({ self, leading: [], own, holderOf: () => undefined }));
  if (!mayTakeDone) {
    return function () {
      return callWith(this, () => undefined);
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

/** Calls a function as Jest would. */
export function callLikeJest(fn: Fn, self: unknown): unknown {
  if (fn.length === 0) return drive(fn.call(self));
  return new Promise<void>((resolve, reject) => {
    const done: Done = (error) => (error ? reject(error) : resolve());
    const result = fn.call(self, done);
    if (isThenable(result)) result.then(undefined, reject);
  });
}

/** Jest runs a generator function as a coroutine, but only one that it calls itself. */
function drive(result: unknown): unknown {
  if (isThenable(result)) return result.then(drive);
  if (Object.prototype.toString.call(result) !== '[object Generator]') return result;
  const generator = result as Generator;
  const settle = (value: unknown): unknown =>
    Array.isArray(value) ? Promise.all(value.map(settle)) : drive(value);
  const resume = async ({ done, value }: IteratorResult<unknown>): Promise<unknown> =>
    done
      ? undefined
      : Promise.resolve(settle(value)).then(
          (sent) => resume(generator.next(sent)),
          (error: unknown) => resume(generator.throw(error)),
        );
  return resume(generator.next());
}
