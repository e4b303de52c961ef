import type { Fn } from './model.js';

type Action = (self: unknown, args: unknown[]) => unknown;

/** What a runner holds in place of the user's function. */
export type StandIn = Fn & {
  /**
   * Calls `outer`, which is the stand-in under whatever the runner or a library such as zone.js put around it,
   * and does `action` when that call arrives.
   */
  through(outer: () => unknown, action: Action): unknown;
};

export function createStandIn(otherwise: Action): StandIn {
  let redirect: Action | undefined;
  function standIn(this: unknown, ...args: unknown[]): unknown {
    const action = redirect ?? otherwise;
    redirect = undefined;
    return action(this, args);
  }
  function through(outer: () => unknown, action: Action): unknown {
    let arrived: { result: unknown } | undefined;
    redirect = (self, args) => (arrived = { result: action(self, args) }).result;
    try {
      const result = outer();
      // A wrapper that expects `done` may drop the promise that the runner has to wait for.
      return result ?? arrived?.result;
    } finally {
      // A call that comes later could be another test's, so it gets no row.
      redirect = undefined;
    }
  }
  return Object.assign(standIn, { through });
}
