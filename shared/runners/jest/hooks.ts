/** Applies a plan to circus's hook lists. */
import type { FileHooks } from '../../file/file-hooks.js';
import type { RegisteredHook } from '../../file/hook-path.js';
import type { Plan } from '../../file/plan.js';
import type { Task } from '../../model/task.js';
import { connectHook } from '../done/hooks.js';
import { type Block, blocksAround, type HookEntry, type State, type Test } from './internals.js';

const entryOf = ({ received }: RegisteredHook): HookEntry => received.entry as HookEntry;

export class HookLists {
  private readonly rowHooks = new Map<HookEntry, RegisteredHook>();

  constructor(
    private readonly hooks: FileHooks,
    private readonly state: State,
  ) {}

  apply({ restored, connected, added }: Plan): void {
    for (const registered of restored) entryOf(registered).fn = registered.hook.fn;
    for (const registered of connected) {
      const entry = entryOf(registered);
      const task = (): Task => (registered.hook.isPerTest ? this.state.currentlyRunningTest! : entry.parent);
      entry.fn = connectHook(this.hooks, registered, task);
      if (registered.hook.state === 'row') this.rowHooks.set(entry, registered);
    }
    for (const { scope, method, hooks } of added) {
      const parent = scope as Block;
      parent.hooks[method](...hooks.map((registered) => ({ ...this.entryFor(registered, parent), parent })));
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
    return { ...entryOf(registered), fn: connectHook(this.hooks, registered, () => task) };
  }
}
