/** The reporter leaves its request on the root suite, and in the options that Mocha sends to a `--parallel` worker. */
import type { EventEmitter } from 'node:events';
import { CHANNEL, type MochaRecord, type RecordRequest } from './protocol.js';
import { takeNotes } from './notes.js';
import { capture } from './rows.js';
import type { RecordedFile } from './seam.js';

export interface MochaRequest extends RecordRequest {
  /** Only in the reporter's own process. */
  receive?(record: MochaRecord): void;
}

interface Run {
  suite?: { [CHANNEL]?: MochaRequest; serialize(): object };
  options?: { [CHANNEL]?: MochaRequest };
  runner?: EventEmitter;
}

interface Test {
  id: string;
  titlePath(): string[];
  isPending(): boolean;
  /** A retry is a copy of the test. */
  retriedTest(): Test | undefined;
}

export function recordForMocha(file: RecordedFile): void {
  const { suite, options, runner } = (file.root as { run: Run }).run;
  const request = suite?.[CHANNEL] ?? options?.[CHANNEL];
  // What set-up files declare has no path.
  if (!suite || !request || (!file.path && [...file.tests()].length === 0)) return;

  const tests: Test[] = [];
  const keyOf = (node: object): string => (tests.push(node as Test), (node as Test).id);
  const record = capture(file, request, keyOf, !request.receive);
  const notes: MochaRecord['notes'] = {};
  takeNotes(file, (test) => (notes[((test as Test).retriedTest() ?? (test as Test)).id] ??= {}));
  const answer: MochaRecord = Object.assign(record, {
    path: file.path,
    titles: tests.map((test) => test.titlePath()),
    pending: tests.filter((test) => test.isPending()).map(({ id }) => id),
    notes,
  });
  if (request.receive) return request.receive(answer);
  // A worker has one file, and sends only its events, once the file has run. The first holds the root suite as this method gives it.
  const { serialize } = suite;
  suite.serialize = () => {
    suite.serialize = serialize;
    return { ...serialize.call(suite), [CHANNEL]: JSON.stringify(answer) };
  };
  // Mocha has no such event for a file whose tests are all left out.
  const announce = (): void => ['suite', 'suite end'].forEach((event) => runner!.emit(event, suite));
  runner?.prependOnceListener('end', announce).once('suite', () => runner.off('end', announce));
}
