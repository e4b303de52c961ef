/** Plain tests whose marked callback is inside a wrapper, under Jest and Mocha. zone.js puts one around every test. */
import type { FileHooks } from '../../file/file-hooks.js';
import { parametersAfterRow } from '../../hooks/marked-callback.js';
import { type Marked, markedOf, notCalledByRunner } from '../../hooks/marked.js';
import type { Task } from '../../model/task.js';
import type { Node } from '../../rows/tree.js';
import { Relay } from '../../util/relay.js';
import { type Action, standInFor } from '../../util/stand-in.js';
import type { Fn } from '../../util/values.js';
import { asksForDone, callLikeRunner, forRunner } from './call.js';

type Test = Task & { fn?: Fn };

const bound = new WeakMap<Marked, { hooks: FileHooks; test: Test; relay: Relay }>();

const isOfTable = ({ rows, unpaired }: Node): boolean =>
  unpaired !== undefined || rows.some(({ table }) => table.method !== 'loop');

/**
 * Gives what the runner is to call for each test that may hold a marked function. That is the next test after the
 * `withArgs` call, unless the runner has the function in another place.
 */
export function bindWrappedTests(hooks: FileHooks, tests: readonly Test[]): Map<Task, Fn> {
  const accountedFor = new Set([
    ...hooks.registered.all.map(({ hook }) => hook.site),
    ...tests.map((test) => (markedOf(test.fn) ?? hooks.callbacks.marked.get(test)?.marked)?.site),
  ]);
  const candidates = new Set(tests.filter((test) => test.fn && !markedOf(test.fn)));
  const byTest = new Map<Test, Marked>();
  for (const [marked, laterTasks] of hooks.markedFunctions) {
    const next = accountedFor.has(marked.site) ? undefined : laterTasks()[0];
    if (next && candidates.has(next) && !isOfTable(hooks.nodeOf(next))) byTest.set(next, marked);
  }
  return new Map([...byTest].map(([test, marked]) => [test, bind(hooks, test, test.fn!, marked)]));
}

/** For a marked function that the runner does not hold itself. */
export function callWrapped(marked: Marked, self: unknown, args: unknown[]): unknown {
  const place = bound.get(marked);
  const [running, another] = place?.hooks.runner.runningTests() ?? [];
  const action = place && running === place.test && !another && place.relay.actionFor();
  if (!action) throw notCalledByRunner(marked.site);
  return action(self, args);
}

function bind(hooks: FileHooks, test: Test, given: Fn, marked: Marked): Fn {
  const parameters = parametersAfterRow(marked, 0);
  const relay = new Relay(hooks.runner.builtin);
  bound.set(marked, { hooks, test, relay });
  hooks.expect(parameters.asks);
  const arrive: Action = (self, leading) =>
    callLikeRunner(
      forRunner(marked.fn, asksForDone(parameters), (call) =>
        hooks.runMarkedCallback(marked, test, { ...call, leading }),
      ),
      self,
    );
  // A module may export marked functions that this file never uses, and nothing must be built for those.
  const mayBuildAhead = given.length === 0 && marked.site.isIn(hooks.runner.path);
  if (mayBuildAhead) hooks.ahead?.bodies.set(test, parameters);
  return standInFor(given, (self, args) => {
    const wrapper = (): unknown => relay.through(test, () => given.apply(self, args), arrive);
    return mayBuildAhead ? hooks.provideAhead(parameters, test, wrapper) : wrapper();
  });
}
