/** A worker that keeps its modules from one file to the next. */
import type { Worker } from '../../model/runner.js';
import { builtin, type Worker as WorkerState } from './internals.js';

/** What vite-plugin/late-errors.ts knows such an error by. */
const LATE_ERROR = 'each-hooks teardown';

/** The worker's state is made anew for each file, but these last. */
interface Lasting {
  config: { isolate?: boolean; setupFiles?: string[] };
  ctx?: { pool?: string };
  onCleanup?(listener: () => Promise<void>): void;
  rpc: { onUnhandledError(error: unknown, type: string): Promise<void> };
}

let worker: Worker | undefined;

export function workerOf(state: WorkerState): Worker | undefined {
  const { config, ctx, onCleanup, rpc } = state as unknown as Lasting;
  // Each file has a global scope of its own in a VM pool and in a browser, whatever `isolate` says.
  if (!onCleanup || config.isolate !== false || ctx?.pool?.startsWith('vm') || !builtin('process'))
    return undefined;

  function report(error: unknown): void {
    // From Vitest 4 on, the summary is out by now. To throw would go unseen there, and abort the run on Vitest 3.
    console.error("each-hooks: a teardown of a value with scope: 'worker' failed.", error);
    const { name = 'Error', message = String(error), stack } = Object(error) as Partial<Error>;
    // Vitest does not answer a worker that it is stopping.
    rpc.onUnhandledError({ name, message, stack }, LATE_ERROR).catch(() => undefined);
  }
  return (worker ??= {
    onEnd: (close) => onCleanup(async () => (await close()).forEach(report)),
    reloads: (path) => config.setupFiles?.includes(path) ?? false,
  });
}
