/**
 * From Vitest 4 on, a worker is stopped only after the run's result is out. When the teardown of a value with
 * `scope: 'worker'` then fails, the worker prints the error and sends it to Vitest, which no longer looks at it.
 */

/** The part of what Vitest passes to `configureVitest` that is used. */
export interface VitestContext {
  vitest: { onClose(react: () => void): void; state: { getUnhandledErrors(): unknown[] } };
  project: { config: { isolate?: boolean } };
}

/** The `type` that shared/runners/vitest/worker.ts gives such an error. */
const LATE_ERROR = 'each-hooks teardown';

const watched = new WeakSet<object>();

export function failOnLateErrors({ vitest, project }: VitestContext): void {
  if (project.config.isolate !== false || watched.has(vitest)) return;
  watched.add(vitest);
  const isLate = (error: unknown): boolean => (error as { type?: unknown } | undefined)?.type === LATE_ERROR;
  // `onClose` runs beside the workers' stop and not after it.
  vitest.onClose(() =>
    process.once('exit', () => {
      if (vitest.state.getUnhandledErrors().some(isLate)) process.exitCode ||= 1;
    }),
  );
}
