/** Runners check coverage thresholds and run global teardowns after their reporters have finished. */
import { asFailed } from '../assemble/index.js';
import type { Report } from '../format/report.js';
import { writeReport, type Destination } from '../output/write.js';
import { onSignal } from './interrupt.js';

let stopListening: (() => void) | undefined;

/** For when another run begins in the same process. */
export function stopFollowingExit(): void {
  stopListening?.();
  stopListening = undefined;
}

/** Writes the report again if the process ends worse than the report says. `atExit` gives the report as the runner has it by then. */
export function followExit(report: Report, destination: Destination, atExit = (): Report => report): void {
  stopFollowingExit();
  if (report.result === 'failed') return;
  let written = report;

  function write(next: Report, news?: string): void {
    if (next.result === written.result) return;
    try {
      writeReport((written = next), destination);
      if (news)
        process.stderr.write(
          `each-hooks: the run ${news} after its tests had ended. The report now says so.\n`,
        );
    } catch (error) {
      process.stderr.write(`${(error as Error).message}\n`);
    }
  }

  function onExit(code: number): void {
    // An earlier listener may have changed the code, as Mocha's does with one that a test had set.
    const last = Number(process.exitCode ?? code) ? asFailed(atExit()) : atExit();
    write(last, last.result === 'failed' ? 'failed' : undefined);
  }
  // Mocha's handler throws such an error again, and Node then ends without an `exit` event.
  const onUncaught = (): void => write(asFailed(report), 'failed');
  const stopSignals = onSignal(['SIGINT', 'SIGTERM'], () =>
    write({ ...report, result: 'incomplete', notEnded: true }, 'was interrupted'),
  );
  process.once('exit', onExit).once('uncaughtExceptionMonitor', onUncaught);
  stopListening = () => {
    stopSignals();
    process.off('exit', onExit).off('uncaughtExceptionMonitor', onUncaught);
  };
}
