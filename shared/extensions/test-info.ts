/** The public face of an attempt. */
import type { Outcome } from '../model/task.js';
import { take } from '../rows/agreement.js';
import { toObject } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import type { TestInfo } from '../types.js';
import { EachHooksError } from '../util/errors.js';
import { isThenable } from '../util/values.js';

export interface AttemptState {
  readonly test: Node;
  readonly number: number;
  readonly outcome: Outcome | undefined;
  get(name: string): Promise<unknown>;
  peek(name: string): unknown;
  attach(name: string, body: string | Uint8Array): void;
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
    peek: <Value>(name: string) => attempt.peek(name) as Value | undefined,
    attach(name: unknown, body: unknown) {
      if (typeof name !== 'string')
        throw new EachHooksError('attach takes a name and then a string or bytes.');
      attempt.attach(name, typeof body === 'string' ? body : copyOfBytes(name, body));
    },
    onFinished: (teardown) => attempt.onFinished(teardown),
  } satisfies TestInfo);
}

/** A copy, because the user may fill the buffer anew. Jest's sandbox has its own classes, so `instanceof` will not do. */
function copyOfBytes(name: string, body: unknown): Uint8Array {
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice();
  if (Object.prototype.toString.call(body) === '[object ArrayBuffer]')
    return new Uint8Array(body as ArrayBuffer).slice();
  const advice = isThenable(body) ? ' It is a promise: await it.' : '';
  throw new EachHooksError(`the attachment "${name}" must be a string or bytes.${advice}`);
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
