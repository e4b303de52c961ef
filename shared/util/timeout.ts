import { asTimeout } from './errors.js';
import { isThenable } from './values.js';

export interface Timers {
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(timer: unknown): void;
}

/** The longest delay that a timer takes; for a runner's timeout that must never be the first to fire. */
export const NEVER = 2 ** 31 - 1;

/** Limits a step that the runner does not time by itself. */
export async function within(
  timers: Timers,
  ms: number,
  step: () => unknown,
  timedOut: () => Error,
): Promise<void> {
  const result = step();
  if (!isThenable(result)) return;
  let timer: unknown;
  try {
    await new Promise((resolve, reject) => {
      if (ms > 0 && ms < NEVER) timer = timers.setTimeout(() => reject(asTimeout(timedOut())), ms);
      result.then(resolve, reject);
    });
  } finally {
    timers.clearTimeout(timer);
  }
}
