/** Puts row hooks into circus's hook lists. */
import type { RegisteredHook } from '../../file/registered-hooks.js';
import type { TestFile } from '../../file/test-file.js';
import type { Hook } from '../../hooks/hook.js';
import { markedOf } from '../../hooks/marked.js';
import { wrappersOwn } from '../../hooks/bare.js';
import { innerFirst, outerHooksByRow } from '../../hooks/once-per-row.js';
import type { Call, Task } from '../../model/task.js';
import { type Action, standInFor } from '../../util/stand-in.js';
import type { Fn } from '../../util/values.js';
import { asksForDone, callLikeJest, type Done, forJest } from './call.js';
import { type Block, blocksAround, blocksIn, type HookEntry, type State, type Test } from './internals.js';

export class Hooks {
  private readonly rowHooks = new Map<HookEntry, RegisteredHook>();

  constructor(
    private readonly file: TestFile,
    private readonly state: State,
  ) {}

  /** Finds the marked hooks that code which was not transformed registered. */
  findUnrecorded(): void {
    if (!this.file.hasMarkedFunctions) return;
    for (const block of blocksIn(this.state.rootDescribeBlock)) {
      for (const entry of block.hooks) {
        const marked = markedOf(entry.fn);
        const source = marked && { ...marked, isMarked: true };
        if (source)
          this.file.registeredHooks.addUnrecorded(source, { kind: entry.type, entry }, block.parent && block);
      }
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
      entry.fn = hook.isRowHook ? this.bind(registered, task) : this.observe(registered, task);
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
    return { ...(registered.received.entry as HookEntry), fn: this.bind(registered, () => task) };
  }

  private bind(registered: RegisteredHook, currentTask: () => Task): Fn {
    const { file } = this;
    const { hook, path, received } = registered;
    const wantsDone = asksForDone(hook.parameters);
    if (received.given === path.standIn) {
      return forJest(hook.fn, wantsDone, (call) =>
        file.runHook(hook, currentTask(), call, () => hook.fn.call(call.self)),
      );
    }

    return function () {
      const task = currentTask();
      let ourDone: Done | undefined;
      const arrive: Action = (self, args) => {
        const done = doneAmong(args, ourDone, path.standIn);
        const fromWrapper = without(args, done);
        const run = forJest(hook.fn, wantsDone || Boolean(done), (call) =>
          file.runHook(hook, task, { ...call, fromWrapper }, () => {
            // As written, the function has the `done` and is to call it.
            if (done) call.own('done');
            return hook.fn.apply(self, args);
          }),
        );
        return done ? run.call(self, done) : callLikeJest(run, self);
      };
      const outer = (): unknown => callLikeJest(received.given as Fn, this, (done) => (ourDone = done));
      return file.relayHook(registered, task, outer, arrive);
    };
  }

  /** For a hook that is no row hook but may earn a warning. Jest calls it just as it would without us. */
  private observe(registered: RegisteredHook, currentTask: () => Task): Fn {
    const { file } = this;
    const { hook, received } = registered;
    const given = received.given as Fn;
    return standInFor(given, (self, jestsArgs) => {
      const task = currentTask();
      const arrive: Action = (innerSelf, args) => {
        const fromWrapper = without(args, jestsArgs[0]);
        const call: Call = {
          self: innerSelf,
          leading: [],
          fromWrapper,
          own: () => undefined,
          holderOf: () => undefined,
        };
        return file.runHook(hook, task, call, () => hook.fn.apply(innerSelf, args));
      };
      return file.relayHook(registered, task, () => given.apply(self, jestsArgs), arrive);
    });
  }
}

/** A wrapper that takes `done` passes it on, or one of its own to a function whose length asks for it. */
function doneAmong(args: unknown[], ourDone: Done | undefined, standIn: Fn): Done | undefined {
  if (!ourDone || args.includes(ourDone)) return ourDone;
  return args.length === 1 && typeof args[0] === 'function' && standIn.length > 0
    ? (args[0] as Done)
    : undefined;
}

const without = (args: unknown[], done: unknown): unknown[] => wrappersOwn(args, (value) => value === done);
