/** Under Jest the reporter names a folder in the environment, and each test file leaves its record there. */
import type { RecordedFile } from './seam.js';
import { capture } from './rows.js';
import { addToFingerprint, CHANNEL, type JestRecord, type JestRecordRequest } from './protocol.js';

// Jest gives a test process no way to send data to a reporter, nor to learn where a test will stand in
// the results. So this file, and no other of the reporter, reads the private state of jest-circus.
interface CircusTest {
  name: string;
  duration: number | null;
  startedAt: number | null;
  errors: unknown[];
  status: 'done' | 'skip' | 'todo' | null;
}

interface CircusBlock {
  children: (CircusBlock | CircusTest)[];
}

interface CircusState {
  /** The real process, out of reach of fake timers and of a test that replaces `process.env`. */
  parentProcess: NodeJS.Process;
  originalGlobalErrorHandlers: unknown;
}

type WriteFile = (path: string, text: string) => void;

/** Circus keeps its state under a symbol that it does not register, and Jest 29 has no API that gives it. */
function findState(): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find((own) => own.description === 'JEST_STATE_SYMBOL');
  return key && Reflect.get(globalThis, key);
}

export function recordForJest(file: RecordedFile): void {
  const state = findState();
  const requestText = state?.parentProcess?.env[CHANNEL];
  if (!state || !requestText) return;

  const request = JSON.parse(requestText) as JestRecordRequest;
  const { record, nodes } = capture(file, request);
  if (nodes.length === 0) return;

  onTeardown(state, () => {
    // Jest lists its results in the order of this tree, which --randomize shuffles as the tests run.
    const tests = testsIn(file.root as CircusBlock);
    const positions = new Map<object | undefined, number>(tests.map((test, position) => [test, position]));
    record.tests.forEach((test, position) => (test.key = positions.get(nodes[position])));
    const fingerprint = tests.reduce(
      (hash, { name, duration, status, errors }) =>
        addToFingerprint(hash, name, duration, status === 'done' && errors.length > 0),
      0,
    );
    send(
      { ...record, path: file.path, fingerprint, startedAt: tests[0]?.startedAt },
      request,
      state.parentProcess,
    );
  });
}

/**
 * Circus reads this property only when the file is over. An `afterAll` hook would not do: it does not run
 * when every test is skipped, and other reporters would list it. Jest 29 offers no events to the sandbox.
 */
function onTeardown(state: CircusState, listener: () => void): void {
  const value = state.originalGlobalErrorHandlers;
  Object.defineProperty(state, 'originalGlobalErrorHandlers', {
    get() {
      Object.defineProperty(state, 'originalGlobalErrorHandlers', { value, writable: true });
      listener();
      return value;
    },
  });
}

const testsIn = (block: CircusBlock): CircusTest[] =>
  block.children.flatMap((child) => ('children' in child ? testsIn(child) : child));

function send(record: JestRecord, { folder }: JestRecordRequest, realProcess: NodeJS.Process): void {
  // Jest keeps this copy for writing snapshots, so a test that mocks or spies on `fs` does not reach it.
  const writeFile = Reflect.get(globalThis, Symbol.for('jest-native-write-file')) as WriteFile;
  const name = [realProcess.pid, realProcess.env.JEST_WORKER_ID, realProcess.hrtime.bigint()].join('-');
  try {
    writeFile(`${folder}/${name}.json`, JSON.stringify(record));
  } catch (error) {
    // The tests have run, and their results must stand.
    realProcess.stderr.write(
      `each-hooks: the rows of ${record.path} are missing from the report: ${error}\n`,
    );
  }
}
