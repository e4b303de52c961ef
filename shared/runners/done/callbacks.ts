/** Connects a test to its marked callback, under Jest and Mocha. */
import type { MarkedCallback } from '../../file/table-calls.js';
import type { TestFile } from '../../file/test-file.js';
import { parametersAfterRow } from '../../hooks/marked-callback.js';
import { markedOf } from '../../hooks/marked.js';
import type { Task } from '../../model/task.js';
import type { Fn } from '../../util/values.js';
import { asksForDone, forRunner } from './call.js';

/** Gives what the runner is to call in place of `given`. `callback` is that of the test's table. */
export function bindCallback(
  file: TestFile,
  test: Task,
  given: Fn,
  callback: MarkedCallback | undefined,
): Fn {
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
