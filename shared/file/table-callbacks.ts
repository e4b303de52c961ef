/** The stand-ins for tables' callbacks, which compare what a test receives with what its hooks were given. */
import { runMarkedBlock } from '../hooks/marked-callback.js';
import { type Marked, markedOf, notCalledByRunner } from '../hooks/marked.js';
import type { Task } from '../model/task.js';
import { CallbackWatch } from '../rows/callback-watch.js';
import type { Node } from '../rows/tree.js';
import { Relay } from '../util/relay.js';
import type { List } from '../util/signature.js';
import { type Action, standInFor } from '../util/stand-in.js';
import type { Fn } from '../util/values.js';
import type { HookRunner, MarkedCallback, Recording } from './runner.js';

/** What the callbacks need of the file's hooks. */
interface Hooks {
  readonly runner: HookRunner;
  readonly givesRows: boolean;
  /** Makes sure that the test fails, if there is just one. */
  blame(tests: readonly Node[], error: Error): void;
}

export class TableCallbacks {
  /** For each test of a table with a marked callback. */
  readonly marked = new Map<Task, MarkedCallback>();
  private readonly watches: CallbackWatch[] = [];

  constructor(
    private readonly file: Recording,
    private readonly hooks: Hooks,
  ) {}

  /** Gives what the runner gets in place of the callback of the table call that is under way. */
  watch(fn: Fn, patterns: List | undefined): Fn {
    const { file, hooks } = this;
    const call = file.tableCalls.current;
    if (!call?.capture) return fn;
    const { capture } = call;
    const marked = markedOf(fn);
    const callback = marked && { marked, relay: new Relay(hooks.runner.builtin) };
    const target = callback ? this.receiverFor(marked, callback.relay) : fn;
    const namesSite = marked?.byName?.namesSite ?? marked?.site;
    const watch = new CallbackWatch(file.runner, capture, namesSite?.signature ?? patterns, Boolean(marked));

    // A wrapper has made a marked function of the one that was watched first.
    call.onEnd?.();
    const stop = hooks.runner.prepareTable?.(callback);
    call.markedSite = namesSite;
    call.onEnd = (table) => {
      stop?.();
      if (!table) return;
      if (callback) for (const task of capture.tasks()) this.marked.set(task, callback);
      watch.table = table;
      table.isWatched = true;
      this.watches.push(watch);
    };

    const check: Action = (self, given) => {
      const args = capture.template?.withOurRow(given) ?? given;
      if (!file.isCollected) return watch.callForBlock(target, self, args);
      const tests = hooks.runner.runningTests().map(file.nodeOf);
      const error = watch.checkForTest(tests, args);
      if (!error) return target.apply(self, args);
      hooks.blame(tests, error);
      throw error;
    };
    return standInFor(fn, check, { isNeeded: () => Boolean(marked) || !file.isCollected || hooks.givesRows });
  }

  /** Called when the file is collected. */
  settle(): void {
    for (const watch of this.watches.splice(0)) watch.settleBlocks(this.file.nodeOf);
  }

  private receiverFor(marked: Marked, relay: Relay): Fn {
    const { file } = this;
    return function (...args) {
      if (!file.isCollected) return runMarkedBlock(marked, this, args);
      const action = relay.actionFor();
      if (action) return action(this, args);
      throw notCalledByRunner(marked.site);
    };
  }
}
