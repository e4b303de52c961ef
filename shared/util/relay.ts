import { AsyncContext, type Builtin } from './async-context.js';
import type { Action } from './stand-in.js';

/**
 * Carries an action through a wrapper. The runner calls the wrapper for a known test, and the wrapper calls our
 * stand-in, perhaps later and with no sign of that test.
 */
export class Relay {
  /** The call whose wrapper is on the stack right now. */
  private immediate: Action | undefined;
  /** A call that has no other beside it needs no async context, which is the common case. */
  private first: Action | undefined;
  private readonly others = new AsyncContext<Action>();
  private canTellApart = true;
  private readonly byTask = new Map<object, Action>();
  /** Once a call has arrived with its task, later ones need no async context. */
  isTaskPassedOn = false;

  constructor(private readonly builtin: Builtin) {}

  /** For the stand-in, which may know the `task`. `undefined` if no call is under way, or in a browser if several are. */
  actionFor(task: object | undefined): Action | undefined {
    const named = task && this.byTask.get(task);
    if (named) return ((this.isTaskPassedOn = true), named);
    const isAmbiguous = !this.canTellApart && this.others.isInUse;
    return this.immediate ?? this.others.current ?? (isAmbiguous ? undefined : this.first);
  }

  /** Calls `wrapper`, and offers `action` to the stand-in until the wrapper's result has settled. */
  through(task: object, wrapper: () => unknown, action: Action): unknown {
    let innerResult: unknown;
    const offered: Action = (self, args) => (innerResult = action(self, args));
    const end = (): void => {
      if (this.byTask.get(task) === offered) this.byTask.delete(task);
      if (this.first === offered) this.first = undefined;
      else this.others.leave(offered);
    };
    const outerCall = this.immediate;
    this.immediate = offered;
    this.byTask.set(task, offered);
    try {
      // A wrapper may drop the promise that the runner has to wait for.
      const result = this.start(wrapper, offered) ?? innerResult;
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') {
        return Promise.resolve(result).finally(end);
      }
      end();
      return result;
    } catch (error) {
      end();
      throw error;
    } finally {
      this.immediate = outerCall;
    }
  }

  /** Gives up on the calls that never settled. */
  close(): void {
    this.others.leaveAll();
  }

  private start(wrapper: () => unknown, offered: Action): unknown {
    if (this.isTaskPassedOn) return wrapper();
    if (!this.first) {
      this.first = offered;
      return wrapper();
    }
    this.canTellApart = this.others.prepare(this.builtin);
    return this.others.run(offered, wrapper);
  }
}
