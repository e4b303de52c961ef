/** Applies the plans of a run's files to the hook lists of Mocha's suites. */
import type { FileHooks } from '../../file/file-hooks.js';
import type { RegisteredHook } from '../../file/hook-path.js';
import type { Addition, Plan } from '../../file/plan.js';
import type { SharedTopLevel } from '../../file/shared-top-level.js';
import { runWithoutRow } from '../../hooks/bare.js';
import type { Task } from '../../model/task.js';
import type { Fn } from '../../util/values.js';
import { asksForDone, type Done, forRunner } from '../done/call.js';
import { connectHook } from '../done/hooks.js';
import {
  aroundRun,
  type HookEntry,
  hooksOf,
  isSkipSignal,
  type Kind,
  setFunction,
  type Suite,
  type Test,
} from './internals.js';
import type { Progress } from './progress.js';

const entryOf = ({ received }: RegisteredHook): HookEntry => received.entry as HookEntry;

export class HookLists {
  private readonly byEntry = new Map<HookEntry, Map<FileHooks, RegisteredHook>>();
  /** The top-level hooks that have been copied for each file. */
  private readonly repeated = new Set<HookEntry>();

  constructor(
    private readonly progress: Progress,
    private readonly topLevel: SharedTopLevel,
    private readonly hooksAt: (test: Test) => FileHooks,
  ) {}

  apply(plans: ReadonlyMap<FileHooks, Plan>): void {
    const { byEntry, topLevel } = this;
    const changed = new Set<HookEntry>();
    for (const [file, { restored, connected }] of plans) {
      for (const registered of restored)
        if (topLevel.isOriginal(registered.hook)) entryOf(registered).fn = registered.hook.fn;
      for (const registered of connected) {
        if (registered.hook.state !== 'row' && !topLevel.isOriginal(registered.hook)) continue;
        const entry = entryOf(registered);
        changed.add(entry);
        byEntry.set(entry, (byEntry.get(entry) ?? new Map()).set(file, registered));
      }
    }
    for (const entry of changed) this.connect(entry, byEntry.get(entry)!);
    for (const [file, { added }] of plans) for (const addition of added) add(file, addition);
  }

  /** A top-level hook has an entry of `byFile` for each file that it takes rows from. */
  private connect(entry: HookEntry, byFile: Map<FileHooks, RegisteredHook>): void {
    const { progress } = this;
    // A bare hook may take its first row name from tests that a `before` hook declares, and so only in a twin.
    const rank = ({ hook }: RegisteredHook): number =>
      (hook.state === 'row' ? 0 : 2) + (this.topLevel.isOriginal(hook) ? 0 : 1);
    const [home, registered] = [...byFile].sort(([, a], [, b]) => rank(a) - rank(b))[0]!;
    const { hook } = registered;
    const task = (): Task => (hook.isPerTest ? progress.test! : hook.home.task);
    if (hook.state !== 'row') {
      const { fn } = entry;
      const connected = connectHook(home, registered, task);
      // At the top level, the other files' tests call it too.
      const isOwn = (): boolean => !hook.isPerTest || this.hooksAt(progress.test!) === home;
      entry.fn = withLength(fn.length, function (...args) {
        return (isOwn() ? connected : fn).apply(this, args);
      });
      return;
    }
    if (hook.isMarked && !hook.site.isWrapped) nameAfter(entry, hook.fn);

    const calls = this.topLevel.callsAtTop(byFile);
    // Not again for tests that are declared late, since Mocha may be going through this very list.
    if (calls && !this.repeated.has(entry)) {
      const list = hooksOf(entry.parent, hook.kind as Kind);
      const copies = calls.map(([file, twin]) => copyOf(file, twin, entry.parent, twin.hook.home.task));
      list.splice(list.indexOf(entry), 0, ...copies);
      this.repeated.add(entry);
    }
    if (calls || (!hook.isPerTest && !this.topLevel.runsAtHome(hook, home)))
      return setBound(entry, () => undefined);

    const own = bind(home, registered, task);
    if ([...byFile.keys()].some(({ ahead }) => ahead)) {
      addStepBefore(entry, () => {
        const file = hook.isPerTest ? this.hooksAt(progress.test!) : home;
        return stepOf(file, byFile.get(file), task());
      });
    }
    if (!hook.isPerTest || entry.parent.parent) return setBound(entry, own);

    const bound = new Map([...byFile].map(([file, twin]) => [file, bind(file, twin, task)]));
    const withoutRow = forRunner(hook.fn, own.length > 0, (call) =>
      hook.isMarked ? undefined : runWithoutRow(hook, call),
    );
    const current = (): Fn => bound.get(this.hooksAt(progress.test!)) ?? withoutRow;
    setBound(
      entry,
      withLength(own.length, function (...args) {
        return current().apply(this, args);
      }),
    );
  }
}

function add(file: FileHooks, { scope, kind, method, hooks }: Addition): void {
  const suite = scope as Suite;
  hooksOf(suite, kind as Kind)[method](...hooks.map((registered) => copyOf(file, registered, suite, suite)));
}

/** A once-per-row hook of `suite` that is called for `task`. */
function copyOf(file: FileHooks, registered: RegisteredHook, suite: Suite, task: Task): HookEntry {
  const original = entryOf(registered);
  const fn = bind(file, registered, () => task);
  const copy = newHook(suite, registered.hook.kind as Kind, '', fn, original.timeout());
  if (file.ahead) addStepBefore(copy, () => stepOf(file, registered, task));
  return Object.assign(copy, { title: original.title });
}

const stepOf = (
  { ahead }: FileHooks,
  registered: RegisteredHook | undefined,
  task: Task,
): Promise<void> | undefined =>
  registered && ahead?.precedes(registered.hook) ? ahead.ofHook(registered.hook, task) : undefined;

/** Mocha starts a timer as it runs the hook or the test. */
export function addStepBefore(runnable: Test | HookEntry, step: () => Promise<void> | undefined): void {
  aroundRun(runnable, (run, finish) => {
    const pending = step();
    if (pending) pending.then(() => run(finish), finish);
    else run(finish);
  });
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
function bind(file: FileHooks, registered: RegisteredHook, task: () => Task): Fn {
  const { hook, received } = registered;
  const fn = connectHook(file, registered, task);
  if (fn.length > 0 || !asksForDone(hook.parameters)) return fn;
  return forRunner(received.given as Fn, true, ({ self }) => fn.call(self));
}

/** Mocha names a hook without a title after its function, and the one that it was given is ours. */
function nameAfter(entry: HookEntry, { name }: Fn): void {
  const [kind, title = ''] = entry.title.split(/: (.*)/s);
  if (title === entry.fn.name) entry.title = name ? `${kind}: ${name}` : kind!;
}

const withLength = (length: number, fn: Fn): Fn => Object.defineProperty(fn, 'length', { value: length });
