/** Notices a bare hook that reached the runner by a way that was not followed, so that the user hears of it. */
import { classifyBareHook, unsuppliedIn } from '../hooks/bare.js';
import type { HookContext } from '../hooks/context.js';
import { Findings, Hook, type HookSource } from '../hooks/hook.js';
import { warnOfMissedRow } from '../hooks/warnings.js';
import type { Call, HookKind, Task } from '../model/task.js';
import type { Tree } from '../rows/tree.js';
import type { Site } from '../util/site.js';
import { standInFor } from '../util/stand-in.js';
import type { Fn } from '../util/values.js';

export interface HookCall {
  kind: HookKind;
  task: Task;
  callTo(hook: Hook): Call;
}

export interface StrayHost {
  /**
   * For a runner that hides its hooks' functions: whether these are the arguments of a running hook.
   * Any other adapter shows each hook's function to `addUnrecorded`.
   */
  hookCalledWith?(self: unknown, args: unknown[]): HookCall | undefined;
}

export class StrayHooks {
  /** By the function that the runner would hold. */
  private readonly sources = new Map<unknown, HookSource>();
  private readonly standIns = new Map<Fn, Fn>();

  constructor(
    private readonly runner: StrayHost,
    private readonly context: HookContext,
    private readonly file: { isCollected: boolean; tree: Tree },
  ) {}

  get isEmpty(): boolean {
    return this.sources.size === 0;
  }

  sourceOf(given: unknown): HookSource | undefined {
    return this.sources.get(given);
  }

  expect(given: Fn, source: HookSource): void {
    this.sources.set(given, { ...source, isStray: true });
  }

  /** Gives what a call is handed in place of `fn`, which is the same each time. */
  watch(fn: Fn, site: Site): Fn {
    const known = this.sources.has(fn) ? fn : this.standIns.get(fn);
    if (known || this.file.isCollected) return known ?? fn;
    const source = { fn, site, isMarked: false };
    const given = this.runner.hookCalledWith
      ? standInFor(fn, (self, args) => (this.noteCall(source, self, args), fn.apply(self, args)))
      : fn;
    this.standIns.set(fn, given);
    this.expect(given, source);
    return given;
  }

  noteCall(source: HookSource, self: unknown, args: unknown[]): void {
    const { file } = this;
    const found = file.isCollected && this.runner.hookCalledWith?.(self, args);
    if (!found || !file.tree.has(found.task)) return;
    const hook = new Hook(this.context, source, found.kind, found.task, new Findings());
    hook.home = file.tree.nodeOf(found.task);
    classifyBareHook(hook);
    warnOfMissedRow(hook, unsuppliedIn(hook, found.callTo(hook)));
  }
}
