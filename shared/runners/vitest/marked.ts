/** Marked functions that Vitest was given as they are: plain tests, and hooks that untransformed code registered. */
import type { FileHooks } from '../../file/file-hooks.js';
import { type Marked, notCalledByRunner } from '../../hooks/marked.js';
import { refuseToRepeat } from '../../hooks/once-per-row.js';
import type { HookKind } from '../../model/task.js';
import { callForTest } from './call.js';
import type { HookLists } from './hooks.js';
import { isContext, isSuite, type Suite, type Test } from './internals.js';

const bodies = new WeakMap<Test, Marked>();

/** The hook that Vitest is running. One that threw stays on record as running, so the later kind is tried first. */
const runningHook = ({ result }: Test | Suite, ...kinds: HookKind[]): HookKind | undefined =>
  kinds.find((kind) => result?.hooks?.[kind] === 'run');

/** The hook that Vitest calls with such arguments, if it is running one. */
function hookCalledWith(args: unknown[]): { kind: HookKind; task: Test | Suite } | undefined {
  const [first, second] = args;
  if (isContext(first)) {
    const kind = runningHook(first.task, 'afterEach', 'beforeEach');
    return kind && { kind, task: first.task };
  }
  const isAround = typeof first === 'function';
  if (isAround && isContext(second)) return { kind: 'aroundEach', task: second.task };
  const task = args.at(-1);
  if (!isSuite(task)) return undefined;
  return { kind: isAround ? 'aroundAll' : (runningHook(task, 'afterAll') ?? 'beforeAll'), task };
}

export function callMarked(
  hooks: FileHooks,
  lists: HookLists,
  marked: Marked,
  self: unknown,
  args: unknown[],
): unknown {
  const { site } = marked;
  const [first] = args;
  const { kind, task } = hookCalledWith(args) ?? {};
  if (isContext(first) && (!kind || bodies.get(first.task) === marked)) {
    bodies.set(first.task, marked);
    return hooks.runMarkedCallback(marked, first.task, callForTest(self, [], first));
  }
  const scope = isSuite(task) ? task : undefined;
  if (!kind || !hooks.file.tree.has(scope)) throw notCalledByRunner(site);

  const hook = hooks.registered.create({ ...marked, isMarked: true }, kind, scope);
  hook.home = hooks.nodeOf(scope);
  hooks.planHook(hook);
  if (!hook.isPerTest)
    refuseToRepeat(hook, `Call ${hook.kind} in a file that has a table or calls withArgs.`);
  return lists.run(hook, task!, self, args);
}
