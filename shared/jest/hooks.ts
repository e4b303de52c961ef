/** Puts row hooks into circus's hook lists. */
import type { TestFile } from '../file.js';
import { Hook } from '../hooks/hook.js';
import { innerFirst, visitorsByRow } from '../hooks/once-per-row.js';
import { markedOf, notCalledByRunner } from '../marked.js';
import type { Fn, Task } from '../model.js';
import { createStandIn, type StandIn } from '../stand-in.js';
import { asksForDone, forJest } from './call.js';
import { type Block, blocksAround, blocksIn, type HookEntry, type State, type Test } from './circus.js';

interface Adopted {
  hook: Hook;
  standIn: StandIn;
  entry: HookEntry;
  /** What circus was given, which a library may have wrapped around the stand-in. */
  registered: Fn;
}

export class Hooks {
  private readonly announced: { hook: Hook; standIn: StandIn; block: Block; index: number }[] = [];
  private readonly adopted = new Map<Hook, Adopted>();
  private readonly rowHooks = new Map<HookEntry, Adopted>();

  constructor(
    private readonly file: TestFile,
    private readonly state: State,
  ) {}

  adopt(hook: Hook): Fn {
    const standIn = createStandIn((self, args) => {
      if (hook.isMarked) throw notCalledByRunner(hook.site);
      return hook.fn.apply(self, args);
    });
    Object.defineProperty(standIn, 'length', { value: hook.fn.length });
    const block = this.state.currentDescribeBlock;
    this.announced.push({ hook, standIn, block, index: block.hooks.length });
    return standIn;
  }

  /** Finds each hook's entry, and the marked hooks that code which was not transformed registered. */
  locate(): void {
    for (const { hook, standIn, block, index } of this.announced) {
      const entry = block.hooks.find(({ fn }, at) => at >= index && fn === standIn) ?? block.hooks[index];
      if (entry?.type === hook.kind) this.adopted.set(hook, { hook, standIn, entry, registered: entry.fn });
    }
    for (const block of blocksIn(this.state.rootDescribeBlock)) {
      for (const entry of block.hooks) {
        const marked = markedOf(entry.fn);
        if (!marked) continue;
        const hook = new Hook(this.file, marked.fn, marked.site, entry.type, true, block.parent && block);
        const standIn = createStandIn(() => undefined);
        this.file.hooks.push(hook);
        this.adopted.set(hook, { hook, standIn, entry, registered: standIn });
      }
    }
  }

  install(): void {
    for (const adopted of this.adopted.values()) {
      const { hook, entry, standIn } = adopted;
      if (hook.isRowHook) {
        this.rowHooks.set(entry, adopted);
        entry.fn = this.bind(adopted, () =>
          hook.isPerTest ? this.state.currentlyRunningTest! : entry.parent,
        );
      } else if (entry.fn === standIn) entry.fn = hook.fn;
    }
    const hooks = [...this.adopted.keys()];
    for (const [{ task }, visitors] of visitorsByRow(hooks, 'beforeAll')) {
      (task as Block).hooks.unshift(...visitors.map((hook) => this.entryIn(task as Block, hook)));
    }
    for (const [{ task }, visitors] of visitorsByRow(hooks, 'afterAll')) {
      (task as Block).hooks.push(...innerFirst(visitors).map((hook) => this.entryIn(task as Block, hook)));
    }
  }

  /** The row hooks that circus would run for the test if it were not concurrent, in its order. */
  entriesFor(test: Test, type: 'beforeEach' | 'afterEach'): HookEntry[] {
    const blocks = type === 'beforeEach' ? blocksAround(test) : blocksAround(test).reverse();
    return blocks.flatMap(({ hooks }) =>
      hooks.flatMap((entry) => {
        const adopted = entry.type === type && this.rowHooks.get(entry);
        return adopted ? { ...entry, fn: this.bind(adopted, () => test) } : [];
      }),
    );
  }

  private entryIn(block: Block, hook: Hook): HookEntry {
    const adopted = this.adopted.get(hook)!;
    return { ...adopted.entry, parent: block, fn: this.bind(adopted, () => block) };
  }

  private bind({ hook, standIn, registered }: Adopted, task: () => Task): Fn {
    return forJest(asksForDone(hook.parameters), (call) => {
      const run = (): unknown => hook.run(task(), call, []);
      return registered === standIn ? run() : standIn.through(() => registered.call(call.self), run);
    });
  }
}
