/** Marked functions that Vitest was given as they are: plain tests, and hooks from code that was not transformed. */
import type { TestFile } from '../file.js';
import { Hook } from '../hooks/hook.js';
import { planOncePerRow } from '../hooks/once-per-row.js';
import { type Marked, notCalledByRunner } from '../marked.js';
import { MarkedCallback } from '../tables/callback.js';
import { isContext, type Suite, type Test } from './api.js';
import { callForTest } from './call.js';
import type { Hooks } from './hooks.js';

const bodies = new WeakMap<Test, Marked>();

/** The hook that Vitest is running. One that threw stays on record as running, so the later kind is tried first. */
const runningHook = ({ result }: Test | Suite, ...kinds: string[]): string | undefined =>
  kinds.find((kind) => result?.hooks?.[kind] === 'run');

export function callUnseen(
  file: TestFile,
  hooks: Hooks,
  marked: Marked,
  self: unknown,
  args: unknown[],
): unknown {
  const { fn, site } = marked;
  const [first, second] = args;
  function runPerTest(kind: string): unknown {
    const hook = new Hook(file, fn, site, kind, true, undefined);
    file.noteParameters(hook.parameters);
    return hooks.run(hook, self, args);
  }

  if (isContext(first)) {
    const test = first.task;
    const kind = bodies.get(test) === marked ? undefined : runningHook(test, 'afterEach', 'beforeEach');
    if (kind) return runPerTest(kind);
    bodies.set(test, marked);
    return new MarkedCallback(file, marked).run(test, callForTest(self, [], first));
  }
  if (isContext(second) && typeof first === 'function') return runPerTest('aroundEach');

  const suite = args.at(-1) as Suite | undefined;
  if (suite?.type !== 'suite' || !file.tree.has(suite)) throw notCalledByRunner(site);
  const kind = typeof first === 'function' ? 'aroundAll' : (runningHook(suite, 'afterAll') ?? 'beforeAll');
  const hook = new Hook(file, fn, site, kind, true, suite);
  hook.scopes = planOncePerRow(hook);
  if ([...hook.scopes.keys()].every((scope) => scope === hook.node)) return hooks.run(hook, self, args);
  throw site.error(
    `${hook} is for the rows of a describe table, but code that was not transformed registered it. ` +
      `Call ${kind} in a file that has a table or calls withArgs.`,
  );
}
