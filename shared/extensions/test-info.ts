/** The public face of an attempt. */
import type { Runner } from '../runner.js';
import { toObject } from '../tables/names.js';
import type { TestInfo } from '../types.js';
import type { Attempt } from './attempt.js';

/** Frozen, so that no extension can change what another sees. Its functions can be destructured. */
export function createTestInfo(attempt: Attempt, runner: Runner): TestInfo {
  const { test } = attempt;
  let args: TestInfo['args'] | undefined;
  let values: TestInfo['values'] | undefined;
  return Object.freeze({
    title: runner.titleOf(test.task),
    path: Object.freeze(test.lineage.slice(1, -1).map(({ task }) => runner.titleOf(task))),
    file: runner.path,
    template: test.row?.table.template,
    index: test.row?.index,
    get args() {
      return (args ??= Object.freeze(toObject(test.names)));
    },
    get values() {
      test.assertPaired();
      return (values ??= Object.freeze([...(test.row?.values ?? [])]));
    },
    get attempt() {
      return attempt.number;
    },
    get status() {
      return attempt.outcome?.status;
    },
    get errors() {
      return Object.freeze(attempt.outcome?.errors ?? []);
    },
    store: new Map(),
    get: <Value>(name: string) => attempt.get(name) as Promise<Value>,
    onFinished: (teardown) => attempt.onFinished(teardown),
  } satisfies TestInfo);
}
