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
  /** By the argument that the runner passed, which the wrapper may pass on. */
  private readonly byKey = new Map<unknown, Action>();
  /** Once a call has arrived with its key, later ones need no async context. */
  private isKeyPassedOn = false;

  constructor(private readonly builtin: Builtin) {}

  /** Whether the runner is calling the wrapper. */
  get isOpen(): boolean {
    return this.byKey.size > 0;
  }

  /** For the stand-in, with its arguments. `undefined` if no call is under way, or in a browser if several are. */
  actionFor(args: readonly unknown[] = []): Action | undefined {
    const named = this.byKey.get(args.find((argument) => this.byKey.has(argument)));
    if (named) return ((this.isKeyPassedOn = true), named);
    const isAmbiguous = !this.canTellApart && this.others.isInUse;
    return this.immediate ?? this.others.current ?? (isAmbiguous ? undefined : this.first);
  }

  /**
   * Calls `wrapper`, and offers `action` to the stand-in until the wrapper's result has settled. If the wrapper drops
   * the action's promise, the runner gets it all the same, provided that it `isAwaited`.
   */
  through(key: object, wrapper: () => unknown, action: Action, isAwaited = (): boolean => true): unknown {
    let innerResult: unknown;
    const offered: Action = (self, args) => (innerResult = action(self, args));
    const end = (): void => {
      if (this.byKey.get(key) === offered) this.byKey.delete(key);
      if (this.first === offered) this.first = undefined;
      else this.others.leave(offered);
    };
    const outerCall = this.immediate;
    this.immediate = offered;
    this.byKey.set(key, offered);
    try {
      const result = this.start(wrapper, offered) ?? (isAwaited() ? innerResult : undefined);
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
    if (this.isKeyPassedOn) return wrapper();
    if (!this.first) {
      this.first = offered;
      return wrapper();
    }
    this.canTellApart = this.others.prepare(this.builtin);
    return this.others.run(offered, wrapper);
  }
}
