/** Runners check coverage thresholds and run global teardowns after their reporters have finished. */
import { asFailed } from '../assemble/index.js';
import type { Report } from '../format/report.js';
import { writeReport } from './write.js';

let listener: ((code: number) => void) | undefined;

/** Turns the written report red if the process ends in failure after all. Only the latest report counts. */
export function correctOnFailure(report: Report, outputDir: string, hasFailed = (): boolean => false): void {
  if (listener) process.off('exit', listener);
  if (report.result === 'failed') return;
  listener = (code) => {
    if (code === 0 && !process.exitCode && !hasFailed()) return;
    try {
      writeReport(asFailed(report), outputDir);
      process.stderr.write('each-hooks: the run failed after its tests had ended. The report now says so.\n');
    } catch (error) {
      process.stderr.write(`${(error as Error).message}\n`);
    }
  };
  process.once('exit', listener);
}
