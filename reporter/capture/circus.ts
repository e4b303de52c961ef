/**
 * Under Jest the reporter names a folder in the environment, and each test file leaves its record there. No public API
 * serves: Jest gives a test process no way to send data to a reporter, nor to learn where a test will stand in the
 * results. The private fields that this takes, beyond those that the adapter knows, are all in this file.
 */
import {
  addToFingerprint,
  CHANNEL,
  type JestEnding,
  type JestOutline,
  type JestRecordRequest,
  type Part,
  type TestNotes,
} from './protocol.js';
import { takeNotes } from './notes.js';
import { captureAsJson } from './rows.js';
import { blocksAround, findState, type Block, type RecordedFile, type State, type Test } from './seam.js';

interface Outcome {
  duration: number | null;
  startedAt: number | null;
  status: 'done' | 'skip' | 'todo' | null;
}

type Send = (part: Part, json: string) => void;

export function recordForJest(file: RecordedFile): void {
  const state = findState();
  // The real process, out of reach of fake timers and of a test that replaces `process.env`.
  const realProcess = state?.parentProcess as NodeJS.Process | undefined;
  const requestText = realProcess?.env[CHANNEL];
  if (!state || !requestText) return;

  const request = JSON.parse(requestText) as JestRecordRequest;
  const send = senderFor(file.path, request.folder, realProcess);
  const registered = testsIn(state.rootDescribeBlock);
  // Now, so that the rows take no memory while the tests run, and are there if the run is cut off.
  sendRows(file, request, registered, send);

  const notes = new Map<object, TestNotes & { attempt: number }>();
  takeNotes(file, (test) => {
    const attempt = (test as Test).invocations;
    const known = notes.get(test);
    // Jest gives the duration of the last attempt only.
    if (known?.attempt !== attempt) notes.set(test, { attempt, attachments: known?.attachments });
    return notes.get(test)!;
  });
  onTeardown(state, () => {
    const listed = testsIn(state.rootDescribeBlock);
    const ending = endingOf(file.path, registered, listed);
    if (notes.size > 0) ending.notes = listed.map((test) => notes.get(test) ?? null);
    // Circus keeps the error of an `afterAll` as a pair with the place of the hook.
    ending.areFromHooks = state.unhandledErrors.map((error) => Array.isArray(error));
    send('ending', JSON.stringify(ending));
  });
}

function sendRows(file: RecordedFile, request: JestRecordRequest, tests: Test[], send: Send): void {
  // Both lists are in the order of the tree.
  let position = 0;
  const keyOf = (node: object): number => (position = tests.indexOf(node as Test, position));
  send('record', captureAsJson(file, request, keyOf));
  send('outline', JSON.stringify(outlineOf(file.path, tests)));
}

function outlineOf(path: string, tests: readonly Test[]): JestOutline {
  const blocks: JestOutline['blocks'] = [];
  tests.forEach((test, position) => {
    if (test.parent !== tests[position - 1]?.parent) {
      blocks.push({
        path: blocksAround(test)
          .slice(1)
          .map(({ name }) => name),
        titles: [],
      });
    }
    blocks.at(-1)!.titles.push(test.name);
  });
  return { path, blocks };
}

/** Jest lists its results in the order of the tree, which --randomize shuffles as the tests run. */
function endingOf(path: string, registered: readonly Test[], listed: readonly Test[]): JestEnding {
  const tests = listed as readonly (Test & Outcome)[];
  const fingerprint = tests.reduce(
    (hash, { name, duration, status, errors }) =>
      addToFingerprint(hash, name, duration, status === 'done' && errors.length > 0),
    0,
  );
  const ending = { path, fingerprint, startedAt: tests[0]?.startedAt };
  if (registered.every((test, position) => test === listed[position])) return ending;
  const positions = new Map(listed.map((test, position) => [test, position]));
  return { ...ending, positions: registered.map((test) => positions.get(test)!) };
}

/**
 * Circus reads this property only when the file is over. An `afterAll` hook would not do: it does not run
 * when every test is skipped, and other reporters would list it. Jest 29 offers no events to the sandbox.
 */
function onTeardown(state: State, listener: () => void): void {
  const key = 'originalGlobalErrorHandlers';
  const value: unknown = Reflect.get(state, key);
  Object.defineProperty(state, key, {
    get() {
      Object.defineProperty(state, key, { value, writable: true });
      listener();
      return value;
    },
  });
}

function testsIn(block: Block, tests: Test[] = []): Test[] {
  for (const child of block.children) {
    if (child.type === 'test') tests.push(child);
    else testsIn(child, tests);
  }
  return tests;
}

function senderFor(testFile: string, folder: string, { pid, env, hrtime, stderr }: NodeJS.Process): Send {
  // Jest keeps this copy for writing snapshots, so a test that mocks or spies on `fs` does not reach it.
  const writeFile = Reflect.get(globalThis, Symbol.for('jest-native-write-file')) as (
    path: string,
    text: string,
  ) => void;
  const name = [pid, env.JEST_WORKER_ID, hrtime.bigint()].join('-');
  return (part, json) => {
    try {
      writeFile(`${folder}/${name}.${part}`, json);
    } catch (error) {
      // The tests' own results must stand.
      stderr.write(`each-hooks: the rows of ${testFile} are missing from the report: ${error}\n`);
    }
  };
}
