/** Applies a plan to circus's hook lists. */
import type { FileHooks } from '../../file/file-hooks.js';
import type { RegisteredHook } from '../../file/hook-path.js';
import type { Plan } from '../../file/plan.js';
import type { Task } from '../../model/task.js';
import { NEVER } from '../../util/timeout.js';
import { connectHook } from '../done/hooks.js';
import { type Block, blocksAround, type HookEntry, newEntry, type State, type Test } from './internals.js';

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
      const { hooks } = entry.parent;
      for (const step of this.stepBefore(registered, entry.parent, task))
        hooks.splice(hooks.indexOf(entry), 0, step);
    }
    for (const { scope, method, hooks } of added) {
      const parent = scope as Block;
      parent.hooks[method](...hooks.flatMap((registered) => this.copyOf(registered, parent, parent)));
    }
  }

  /** The last `beforeEach` of its own block is the last thing that circus runs before a test. */
  addStepBeforeBodies(): void {
    const { ahead } = this.hooks;
    for (const block of new Set(Array.from(ahead?.bodies.keys() ?? [], (test) => (test as Test).parent))) {
      const step = (): unknown => {
        const test = this.state.currentlyRunningTest!;
        return test.parent === block ? ahead!.ofTest(test) : undefined;
      };
      block.hooks.push(newEntry(block, 'beforeEach', step, NEVER));
    }
  }

  /**
   * The row hooks that circus would run for the test if it were not concurrent, in its order. A test with no row gets
   * only those of `withValues`, whose values it shares.
   */
  entriesFor(test: Test, type: 'beforeEach' | 'afterEach'): HookEntry[] {
    const hasRow = this.hooks.nodeOf(test).lineage.some(({ row, unpaired }) => row ?? unpaired);
    const blocks = type === 'beforeEach' ? blocksAround(test) : blocksAround(test).reverse();
    return blocks.flatMap(({ hooks }) =>
      hooks.flatMap((entry) => {
        const registered = entry.type === type && this.rowHooks.get(entry);
        return registered && (hasRow || registered.path.source.byName)
          ? this.copyOf(registered, entry.parent, test)
          : [];
      }),
    );
  }

  private copyOf(registered: RegisteredHook, parent: Block, task: Task): HookEntry[] {
    const fn = connectHook(this.hooks, registered, () => task);
    return [...this.stepBefore(registered, parent, () => task), { ...entryOf(registered), parent, fn }];
  }

  private stepBefore({ hook }: RegisteredHook, parent: Block, task: () => Task): HookEntry[] {
    const { ahead } = this.hooks;
    return ahead?.precedes(hook)
      ? [newEntry(parent, hook.kind, () => ahead.ofHook(hook, task()), NEVER)]
      : [];
  }
}
