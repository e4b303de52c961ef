/** Puts row hooks into the hook lists of Mocha's suites. */
import type { RegisteredHook } from '../../file/registered-hooks.js';
import type { SharedTopLevel } from '../../file/shared-top-level.js';
import type { TestFile } from '../../file/test-file.js';
import { runWithoutRow } from '../../hooks/bare.js';
import type { Hook } from '../../hooks/hook.js';
import { markedOf } from '../../hooks/marked.js';
import { innerFirst, outerHooksByRow } from '../../hooks/once-per-row.js';
import type { Task } from '../../model/task.js';
import type { Fn } from '../../util/values.js';
import { asksForDone, type Done, forRunner } from '../done/call.js';
import { bindRowHook, observeHook } from '../done/hooks.js';
import {
  HOOK_KINDS,
  type HookEntry,
  hooksOf,
  isSkipSignal,
  type Kind,
  setFunction,
  type Suite,
  suitesIn,
  type Test,
} from './internals.js';
import type { Progress } from './progress.js';

export class Hooks {
  constructor(
    private readonly root: Suite,
    private readonly progress: Progress,
    private readonly topLevel: SharedTopLevel,
    private readonly fileOf: (task: Test | Suite) => TestFile,
  ) {}

  /** Finds the hooks that were registered by a root hook plugin, or by another way that was not followed. */
  findUnrecorded(outside: TestFile, files: readonly TestFile[]): void {
    for (const suite of suitesIn(this.root)) {
      for (const kind of HOOK_KINDS) {
        for (const entry of hooksOf(suite, kind)) {
          // A marked hook at the top is for every file. A bare one counts only in the file that watches it.
          const atTop = markedOf(entry.fn) ? [outside] : files;
          for (const { registeredHooks } of suite.parent ? [this.fileOf(suite)] : atTop)
            registeredHooks.addUnrecorded({ kind, entry, given: entry.fn }, suite.parent && suite);
        }
      }
    }
  }

  install(files: readonly TestFile[]): void {
    for (const { hook, path, received } of files.flatMap(({ registeredHooks }) => registeredHooks.all)) {
      if (received.given === path.standIn && !hook.isMarked) (received.entry as HookEntry).fn = hook.fn;
    }
    const byEntry = new Map<HookEntry, Map<TestFile, RegisteredHook>>();
    for (const file of files) {
      for (const registered of file.hooksToConnect) {
        const entry = registered.received.entry as HookEntry;
        byEntry.set(entry, (byEntry.get(entry) ?? new Map()).set(file, registered));
      }
    }
    for (const [entry, byFile] of byEntry) this.connect(entry, byFile);
    for (const file of files) this.addToRows(file);
  }

  /** A top-level hook has an entry of `byFile` for each file that it takes rows from. */
  private connect(entry: HookEntry, byFile: Map<TestFile, RegisteredHook>): void {
    const { progress } = this;
    const [home, registered] = [...byFile].find(([, { hook }]) => this.topLevel.isOriginal(hook))!;
    const { hook } = registered;
    const task = (): Task => (hook.isPerTest ? progress.test! : hook.home.task);
    if (!hook.isRowHook) return void (entry.fn = observeHook(home, registered, task));
    if (hook.isMarked && !hook.site.isWrapped) nameAfter(entry, hook.fn);

    const own = bind(home, registered, task);
    if (!hook.isPerTest) {
      const isDue = this.topLevel.runsAtHome(hook) && (!hook.home.row || progress.hasTestToRun(entry.parent));
      return setBound(entry, isDue ? own : () => undefined);
    }
    if (entry.parent.parent) return setBound(entry, own);

    const bound = new Map([...byFile].map(([file, twin]) => [file, bind(file, twin, task)]));
    const withoutRow = forRunner(hook.fn, own.length > 0, (call) => runWithoutRow(hook, call));
    const current = (): Fn => bound.get(this.fileOf(progress.test!)) ?? withoutRow;
    setBound(
      entry,
      withLength(own.length, function (...args) {
        return current().apply(this, args);
      }),
    );
  }

  /** A once-per-row hook from outside a row's suite becomes a hook of that suite. */
  private addToRows(file: TestFile): void {
    const byHook = new Map(file.hooksToConnect.map((registered) => [registered.hook, registered]));
    for (const kind of ['beforeAll', 'afterAll'] as const) {
      for (const [{ task }, outer] of outerHooksByRow([...byHook.keys()], kind)) {
        const suite = task as Suite;
        if (!this.progress.hasTestToRun(suite)) continue;
        const copyOf = (hook: Hook): HookEntry => {
          const registered = byHook.get(hook)!;
          const original = registered.received.entry as HookEntry;
          const entry = newHook(
            suite,
            kind,
            '',
            bind(file, registered, () => suite),
            original.timeout(),
          );
          return Object.assign(entry, { title: original.title });
        };
        if (kind === 'beforeAll') hooksOf(suite, kind).unshift(...outer.map(copyOf));
        else hooksOf(suite, kind).push(...innerFirst(outer).map(copyOf));
      }
    }
  }
}

/** Makes a hook for a suite, and leaves it to the caller to put it in its place. */
export function newHook(suite: Suite, kind: Kind, title: string, fn: Fn, timeout: number): HookEntry {
  suite[kind](title, fn);
  const entry = hooksOf(suite, kind).pop()!;
  setBound(entry, fn);
  entry.timeout(timeout);
  return entry;
}

/** Where a function takes `done`, `this.skip()` calls it, and so must not reach it again as an error. */
export function setBound(runnable: Test | HookEntry, fn: Fn): void {
  if (fn.length === 0) return setFunction(runnable, fn);
  setFunction(runnable, function (done) {
    return fn.call(this, (error: unknown) => isSkipSignal(error) || (done as Done)(error));
  });
}

/** `this.skip()` works from a callback only if Mocha knows that the hook takes `done`, also behind a wrapper. */
function bind(file: TestFile, registered: RegisteredHook, task: () => Task): Fn {
  const { hook, received } = registered;
  const fn = bindRowHook(file, registered, task);
  if (fn.length > 0 || !asksForDone(hook.parameters)) return fn;
  return forRunner(received.given as Fn, true, ({ self }) => fn.call(self));
}

/** Mocha names a hook without a title after its function, and the one that it was given is ours. */
function nameAfter(entry: HookEntry, { name }: Fn): void {
  const [kind, title = ''] = entry.title.split(/: (.*)/s);
  if (title === entry.fn.name) entry.title = name ? `${kind}: ${name}` : kind!;
}

const withLength = (length: number, fn: Fn): Fn => Object.defineProperty(fn, 'length', { value: length });
