/** The reporter leaves its request on the root suite, and in the options that Mocha sends to a `--parallel` worker. */
import { CHANNEL, type MochaRecord, type RecordRequest } from './protocol.js';
import { capture } from './rows.js';
import type { RecordedFile } from './seam.js';

export interface MochaRequest extends RecordRequest {
  /** Only in the reporter's own process. */
  receive?(record: MochaRecord): void;
}

interface Run {
  suite?: { [CHANNEL]?: MochaRequest; serialize(): object };
  options?: { [CHANNEL]?: MochaRequest };
}

interface Test {
  id: string;
  titlePath(): string[];
}

export function recordForMocha(file: RecordedFile): void {
  const { suite, options } = (file.root as { run: Run }).run;
  const request = suite?.[CHANNEL] ?? options?.[CHANNEL];
  if (!suite || !request) return;

  const { record, nodes } = capture(file, request);
  const tests = nodes as Test[];
  if (tests.length === 0) return;
  record.tests.forEach((test, position) => (test.key = tests[position]!.id));
  const answer: MochaRecord = { ...record, path: file.path, titles: tests.map((test) => test.titlePath()) };
  if (request.receive) return request.receive(answer);
  // A worker has one file, and sends only its events. The first holds the root suite as this method gives it.
  const { serialize } = suite;
  let text: string | undefined = JSON.stringify(answer);
  suite.serialize = () => {
    const serialized = { ...serialize.call(suite), [CHANNEL]: text };
    text = undefined;
    return serialized;
  };
}
