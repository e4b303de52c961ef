/** Marked functions that Vitest was given as they are: plain tests, and hooks from code that was not transformed. */
import type { TestFile } from '../../file/test-file.js';
import type { Hook } from '../../hooks/hook.js';
import { type Marked, notCalledByRunner } from '../../hooks/marked.js';
import type { HookKind } from '../../model/task.js';
import { callForTest } from './call.js';
import type { Hooks } from './hooks.js';
import { isContext, type Suite, type Test } from './internals.js';

const bodies = new WeakMap<Test, Marked>();

/** The hook that Vitest is running. One that threw stays on record as running, so the later kind is tried first. */
const runningHook = ({ result }: Test | Suite, ...kinds: HookKind[]): HookKind | undefined =>
  kinds.find((kind) => result?.hooks?.[kind] === 'run');

export function callUnrecorded(
  file: TestFile,
  hooks: Hooks,
  marked: Marked,
  self: unknown,
  args: unknown[],
): unknown {
  const { site } = marked;
  const [first, second] = args;
  function hookOf(kind: HookKind, scope?: Suite): Hook {
    const hook = file.registeredHooks.create({ ...marked, isMarked: true }, kind, scope);
    hook.home = file.nodeOf(scope);
    file.planHook(hook);
    return hook;
  }

  if (isContext(first)) {
    const test = first.task;
    const kind = bodies.get(test) === marked ? undefined : runningHook(test, 'afterEach', 'beforeEach');
    if (kind) return hooks.run(hookOf(kind), test, self, args);
    bodies.set(test, marked);
    return file.runMarkedCallback(marked, test, callForTest(self, [], first));
  }
  if (isContext(second) && typeof first === 'function')
    return hooks.run(hookOf('aroundEach'), second.task, self, args);

  const suite = args.at(-1) as Suite | undefined;
  if (suite?.type !== 'suite' || !file.tree.has(suite)) throw notCalledByRunner(site);
  const hook = hookOf(
    typeof first === 'function' ? 'aroundAll' : (runningHook(suite, 'afterAll') ?? 'beforeAll'),
    suite,
  );
  if ([...hook.scopes!.keys()].every((scope) => scope === hook.home))
    return hooks.run(hook, suite, self, args);
  throw site.error(
    `${hook} is for the rows of a describe table, but code that was not transformed registered it. ` +
      `Call ${hook.kind} in a file that has a table or calls withArgs.`,
  );
}
