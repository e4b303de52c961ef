/** Vitest hands us the reporter's request, and carries the answer back in the file's `meta`. */
import { findWorker, type RecordedFile } from './seam.js';
import { takeNotes } from './notes.js';
import { captureAsJson } from './rows.js';
import { CHANNEL, type RecordRequest, type TestNotes } from './protocol.js';

/** A private field. The public `inject` reads it too, but importing `vitest` would fail under other runners. */
interface Provided {
  providedContext?: { [CHANNEL]?: RecordRequest };
}

export function recordForVitest(file: RecordedFile): void {
  const request = (findWorker() as Provided | undefined)?.providedContext?.[CHANNEL];
  if (!request) return;

  const record = captureAsJson(file, request, (node) => (node as { id: string }).id);
  // One string on the file: a test's own `meta` is sent many times, and printed by the JSON reporter.
  (file.root as { meta: Record<string, unknown> }).meta[CHANNEL] = record;
  takeNotes(file, (test) => ((test as { meta: { [CHANNEL]?: TestNotes } }).meta[CHANNEL] ??= {}));
}
