/** Puts row hooks into circus's hook lists. */
import type { RegisteredHook } from '../../file/registered-hooks.js';
import type { TestFile } from '../../file/test-file.js';
import type { Hook } from '../../hooks/hook.js';
import { innerFirst, outerHooksByRow } from '../../hooks/once-per-row.js';
import type { Task } from '../../model/task.js';
import { bindRowHook, observeHook } from '../done/hooks.js';
import { type Block, blocksAround, blocksIn, type HookEntry, type State, type Test } from './internals.js';

export class Hooks {
  private readonly rowHooks = new Map<HookEntry, RegisteredHook>();

  constructor(
    private readonly file: TestFile,
    private readonly state: State,
  ) {}

  /** Finds the hooks that were registered by a way that was not followed. */
  findUnrecorded(): void {
    const { hasMarkedFunctions, registeredHooks, strays } = this.file;
    if (!hasMarkedFunctions && strays.isEmpty) return;
    for (const block of blocksIn(this.state.rootDescribeBlock)) {
      for (const entry of block.hooks)
        registeredHooks.addUnrecorded({ kind: entry.type, entry, given: entry.fn }, block.parent && block);
    }
  }

  install(): void {
    const { file, state } = this;
    for (const { hook, path, received } of file.registeredHooks.all) {
      if (received.given === path.standIn && !hook.isMarked) (received.entry as HookEntry).fn = hook.fn;
    }
    const byHook = new Map<Hook, RegisteredHook>();
    for (const registered of file.hooksToConnect) {
      const { hook, received } = registered;
      const entry = received.entry as HookEntry;
      const task = (): Task => (hook.isPerTest ? state.currentlyRunningTest! : entry.parent);
      entry.fn = hook.isRowHook ? bindRowHook(file, registered, task) : observeHook(file, registered, task);
      if (hook.isRowHook) this.rowHooks.set(entry, registered);
      byHook.set(hook, registered);
    }

    const hooks = [...byHook.keys()];
    const entriesIn = (block: Block, outer: Hook[]): HookEntry[] =>
      outer.map((hook) => ({ ...this.entryFor(byHook.get(hook)!, block), parent: block }));
    for (const [{ task }, outer] of outerHooksByRow(hooks, 'beforeAll')) {
      (task as Block).hooks.unshift(...entriesIn(task as Block, outer));
    }
    for (const [{ task }, outer] of outerHooksByRow(hooks, 'afterAll')) {
      (task as Block).hooks.push(...entriesIn(task as Block, innerFirst(outer)));
    }
  }

  /** The row hooks that circus would run for the test if it were not concurrent, in its order. */
  entriesFor(test: Test, type: 'beforeEach' | 'afterEach'): HookEntry[] {
    const blocks = type === 'beforeEach' ? blocksAround(test) : blocksAround(test).reverse();
    return blocks.flatMap(({ hooks }) =>
      hooks.flatMap((entry) => {
        const registered = entry.type === type && this.rowHooks.get(entry);
        return registered ? this.entryFor(registered, test) : [];
      }),
    );
  }

  private entryFor(registered: RegisteredHook, task: Task): HookEntry {
    return {
      ...(registered.received.entry as HookEntry),
      fn: bindRowHook(this.file, registered, () => task),
    };
  }
}
