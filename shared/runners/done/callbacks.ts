/** Connects a test to its marked callback, under Jest and Mocha. */
import type { FileHooks } from '../../file/file-hooks.js';
import { parametersAfterRow } from '../../hooks/marked-callback.js';
import { markedOf } from '../../hooks/marked.js';
import type { Task } from '../../model/task.js';
import type { Fn } from '../../util/values.js';
import { asksForDone, forRunner } from './call.js';
import { bindWrappedTests } from './wrapped-tests.js';

/** Gives what the runner is to call for each test that needs another function. */
export function bindCallbacks<Test extends Task & { fn?: Fn }>(
  hooks: FileHooks,
  tests: readonly Test[],
): [Test, Fn][] {
  const wrapped = bindWrappedTests(hooks, tests);
  return tests.flatMap((test): [Test, Fn][] => {
    const fn = wrapped.get(test) ?? (test.fn && bindCallback(hooks, test, test.fn));
    return fn && fn !== test.fn ? [[test, fn]] : [];
  });
}

function bindCallback(hooks: FileHooks, test: Task, given: Fn): Fn {
  const callback = hooks.callbacks.marked.get(test);
  const marked = markedOf(given) ?? callback?.marked;
  if (!marked) return given;
  const parameters = parametersAfterRow(marked, callback ? (hooks.nodeOf(test).row?.values.length ?? 0) : 0);
  hooks.expect(parameters.asks);
  hooks.ahead?.bodies.set(test, parameters);
  return forRunner(marked.fn, asksForDone(parameters), (call) =>
    callback
      ? hooks.provideAhead(parameters, test, () =>
          callback.relay.through(
            test,
            () => given.call(call.self),
            (self, leading) => hooks.runMarkedCallback(marked, test, { ...call, self, leading }),
          ),
        )
      : hooks.runMarkedCallback(marked, test, call),
  );
}
