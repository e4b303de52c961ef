/** `each-hooks/jest-reporter` */
import type { AggregatedResult, Test, TestResult } from '@jest/reporters';
import { assembleReport } from '../assemble/index.js';
import { Inbox } from './inbox.js';
import { writeUnnoticed } from './watch.js';
import { readOptions, resolveOutputDir, type ReporterOptions, type Settings } from '../options.js';
import type { Report } from '../format/report.js';
import type { Outcome, Run } from '../assemble/run.js';
import { summarize, usesColor } from '../output/summary.js';
import { pagePathIn, writeReport } from '../output/write.js';

type AssertionResult = TestResult['testResults'][number];

interface GlobalConfig {
  rootDir: string;
  watch: boolean;
  watchAll: boolean;
}

/**
 * Writes a report of every table's rows.
 *
 * @example
 * reporters: ['default', ['each-hooks/jest-reporter', { outputDir: 'reports/tables' }]]
 */
export default class EachHooksReporter {
  private readonly settings: Settings;
  private readonly run: Run;
  private readonly running = new Set<Test>();
  private inbox: Inbox | undefined;
  private error: Error | undefined;

  constructor(
    private readonly config: GlobalConfig,
    options?: ReporterOptions,
  ) {
    this.settings = readOptions(options);
    this.run = { root: config.rootDir, files: [], unfinished: [] };
  }

  onRunStart(): void {
    this.inbox = new Inbox(this.settings.redact);
    process.once('exit', this.onEarlyExit);
  }

  /** @internal */
  onTestFileStart(test: Test): void {
    this.running.add(test);
  }

  /** @internal */
  onTestFileResult(test: Test, result: TestResult): void {
    this.running.delete(test);
    // No results and an error: the file did not load, or its worker died.
    if (result.testResults.length === 0 && result.testExecError)
      return void this.run.unfinished.push(test.path);

    const record = this.inbox?.claim(result) ?? 'none';
    if (record === 'none') return;
    if (record === 'uncertain') return void this.run.unfinished.push(test.path);

    const outcomes = result.testResults.map(toOutcome);
    this.run.files.push({
      testFile: test.path,
      project: test.context.config.displayName?.name,
      record,
      outcomeOf: ({ key }) => outcomes[key as number] as Outcome,
    });
  }

  /** @internal */
  async onRunComplete(_contexts: unknown, { startTime }: AggregatedResult): Promise<void> {
    // With --bail, Jest may call this twice.
    if (!this.inbox) return;
    process.off('exit', this.onEarlyExit);
    const report = this.finish();
    if (this.config.watch || this.config.watchAll)
      await writeUnnoticed(report, startTime, () => this.publish(report));
    else this.publish(report);
  }

  /** Jest fails the run when this gives an error. */
  getLastError(): Error | undefined {
    return this.error;
  }

  /** A test that calls `process.exit` in Jest's own process ends the run. Earlier files still get their report. */
  private readonly onEarlyExit = (): void => this.publish(this.finish());

  private finish(): Report {
    this.inbox?.close();
    this.inbox = undefined;
    this.run.unfinished.push(...[...this.running].map(({ path }) => path));
    return assembleReport(this.run);
  }

  private publish(report: Report): void {
    const outputDir = resolveOutputDir(this.settings.outputDir, this.config.rootDir);
    try {
      writeReport(report, outputDir);
      // Where Jest prints too, which leaves the standard output to --json.
      process.stderr.write(`${summarize(report, pagePathIn(outputDir), usesColor(process.stderr))}\n`);
    } catch (error) {
      this.error = error as Error;
      process.stderr.write(`${this.error.message}\n`);
    }
  }
}

function toOutcome({ ancestorTitles, title, status, duration, failureMessages }: AssertionResult): Outcome {
  return {
    path: ancestorTitles,
    title,
    status: status === 'passed' || status === 'failed' ? status : 'skipped',
    skipReason: status === 'todo' ? 'todo' : undefined,
    durationMs: duration ?? 0,
    errors: failureMessages,
  };
}
