/** Jest runs a generator function as a coroutine of the `co` library, but only one that it calls itself. */
import { type Fn, isPlainObject, isThenable } from '../../util/values.js';

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

export const isGeneratorFunction = (fn: Fn): boolean =>
  fn.constructor?.name === 'GeneratorFunction' || tagOf(fn) === '[object GeneratorFunction]';

const isGenerator = (value: unknown): value is Generator =>
  typeof (value as Generator | undefined)?.next === 'function' &&
  typeof (value as Generator).throw === 'function';

/** Runs what a generator function returned, also if providers have put a promise around it. */
export function drive(result: unknown, self: unknown): unknown {
  if (isThenable(result)) return result.then((inner) => drive(inner, self));
  if (!isGenerator(result)) return result;
  const resume = async ({ done, value }: IteratorResult<unknown>): Promise<unknown> =>
    done
      ? value
      : (promiseOf(value, self) ?? Promise.reject(unyieldable(value))).then(
          (sent) => resume(result.next(sent)),
          (error: unknown) => resume(result.throw(error)),
        );
  return resume(result.next());
}

/** What can be yielded: a promise, a generator, a function that takes a callback, or an array or object of those. */
function promiseOf(value: unknown, self: unknown): PromiseLike<unknown> | undefined {
  const settle = (inner: unknown): unknown => promiseOf(inner, self) ?? inner;
  if (isThenable(value)) return value;
  if (isGenerator(value)) return drive(value, self) as Promise<unknown>;
  if (Array.isArray(value)) return Promise.all(value.map(settle));
  if (isPlainObject(value)) {
    const entries = Object.entries(value).map(async ([key, inner]) => [key, await settle(inner)]);
    return Promise.all(entries).then(Object.fromEntries);
  }
  if (typeof value !== 'function') return undefined;
  if (isGeneratorFunction(value as Fn)) return promiseOf(value.call(self), self);
  return new Promise((resolve, reject) => {
    value.call(self, (error: unknown, ...results: unknown[]) =>
      error ? reject(error) : resolve(results.length > 1 ? results : results[0]),
    );
  });
}

const unyieldable = (value: unknown): Error =>
  new TypeError(
    `A generator hook can yield a function, promise, generator, array or object, but not "${String(value)}".`,
  );
