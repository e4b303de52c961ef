/** The public face of an attempt. */
import type { Outcome } from '../model/task.js';
import { take } from '../rows/agreement.js';
import { toObject } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import type { TestInfo } from '../types.js';

export interface AttemptState {
  readonly test: Node;
  readonly number: number;
  readonly outcome: Outcome | undefined;
  get(name: string): Promise<unknown>;
  onFinished(teardown: (testInfo: TestInfo) => unknown): void;
}

/** Frozen, so that no extension can change what another sees. Its functions can be destructured. */
export function createTestInfo(attempt: AttemptState, file: string): TestInfo {
  const { test } = attempt;
  let args: TestInfo['args'] | undefined;
  let values: TestInfo['values'] | undefined;
  return Object.freeze({
    title: test.title,
    path: Object.freeze(test.lineage.slice(1, -1).map(({ title }) => title)),
    file,
    template: test.row?.table.template,
    index: test.row?.index,
    get args() {
      return (args ??= Object.freeze(argsOf(test)));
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

/** With getters, because only the names that are read have to agree with what the test's callback receives. */
function argsOf(test: Node): Record<string, unknown> {
  const values = toObject(test.names);
  const args = {};
  for (const name of Object.keys(values)) {
    Object.defineProperty(args, name, { get: () => (take(test, name), values[name]), enumerable: true });
  }
  // So that `console.log(args)` shows the values.
  return Object.defineProperty(args, Symbol.for('nodejs.util.inspect.custom'), { value: () => values });
}
