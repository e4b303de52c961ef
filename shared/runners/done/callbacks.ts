/** Connects a test to its marked callback, under Jest and Mocha. */
import type { MarkedCallback } from '../../file/table-calls.js';
import type { TestFile } from '../../file/test-file.js';
import { parametersAfterRow } from '../../hooks/marked-callback.js';
import { markedOf } from '../../hooks/marked.js';
import type { Task } from '../../model/task.js';
import type { Fn } from '../../util/values.js';
import { asksForDone, forRunner } from './call.js';
import { bindWrappedTests } from './wrapped-tests.js';

/** Gives what the runner is to call for each test that needs another function. */
export function bindCallbacks<Test extends Task & { fn?: Fn }>(
  file: TestFile,
  tests: readonly Test[],
  callbacks: ReadonlyMap<Task, MarkedCallback>,
): [Test, Fn][] {
  const wrapped = bindWrappedTests(file, tests, callbacks);
  return tests.flatMap((test): [Test, Fn][] => {
    const fn = wrapped.get(test) ?? (test.fn && bindCallback(file, test, test.fn, callbacks.get(test)));
    return fn && fn !== test.fn ? [[test, fn]] : [];
  });
}

function bindCallback(file: TestFile, test: Task, given: Fn, callback: MarkedCallback | undefined): Fn {
  const marked = markedOf(given) ?? callback?.marked;
  if (!marked) return given;
  const parameters = parametersAfterRow(marked, callback ? (file.nodeOf(test).row?.values.length ?? 0) : 0);
  file.attempts.expect(parameters.asks);
  return forRunner(marked.fn, asksForDone(parameters), (call) =>
    callback
      ? file.provideAhead(parameters, test, () =>
          callback.relay.through(
            test,
            () => given.call(call.self),
            (self, leading) => file.runMarkedCallback(marked, test, { ...call, self, leading }),
          ),
        )
      : file.runMarkedCallback(marked, test, call),
  );
}
