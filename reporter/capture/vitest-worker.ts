/** Vitest hands us the reporter's request, and carries the answer back in the file's `meta`. */
import type { RecordedFile } from './seam.js';
import { capture } from './rows.js';
import { CHANNEL, type RecordRequest } from './protocol.js';

/** Private. The public `inject` reads the same field, but importing `vitest` would fail under other runners. */
interface VitestGlobals {
  __vitest_worker__?: { providedContext?: { [CHANNEL]?: RecordRequest } };
}

export function recordForVitest(file: RecordedFile): void {
  const request = (globalThis as VitestGlobals).__vitest_worker__?.providedContext?.[CHANNEL];
  if (!request) return;

  const { record, nodes } = capture(file, request);
  record.tests.forEach((test, position) => (test.key = (nodes[position] as { id: string }).id));
  // One string on the file: a test's own `meta` is sent many times, and printed by the JSON reporter.
  (file.root as { meta: Record<string, unknown> }).meta[CHANNEL] = JSON.stringify(record);
}
