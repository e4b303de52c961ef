/** `each-hooks/jest-reporter` */
import type { AggregatedResult, ReporterOnStartOptions, Test, TestResult } from '@jest/reporters';
import { assembleReport } from '../assemble/index.js';
import { unfinishedFile, type FileRun, type RawError } from '../assemble/run.js';
import { fileKey } from '../format/create.js';
import { countOf } from '../format/labels.js';
import type { Report } from '../format/report.js';
import { readOptions, resolveOutputDir, type ReporterOptions, type Settings } from '../options.js';
import { publishReport } from '../output/index.js';
import { correctOnFailure } from '../output/late-failure.js';
import { Progress, resultsSoFar } from './cut-off.js';
import { Inbox } from './inbox.js';
import { onInterrupt } from './interrupt.js';
import { outerErrorsOf, toOutcome, type AssertionResult } from './outcomes.js';
import { scheduledTests, type GlobalConfig } from './schedule.js';
import { writeUnnoticed } from './watch.js';

const keyOf = ({ path, context }: Test): string => fileKey(path, context.config.id);
const projectOf = ({ context }: Test): string | undefined => context.config.displayName?.name;

/**
 * Writes a report of every table's rows.
 *
 * @example
 * reporters: ['default', ['each-hooks/jest-reporter', { outputDir: 'reports/tables' }]]
 */
export default class EachHooksReporter {
  private readonly config: GlobalConfig;
  private readonly settings: Settings;
  private readonly outputDir: string;
  private readonly files = new Map<string, FileRun>();
  private readonly progress = new Progress();
  private readonly contexts = new Set<Test['context']>();
  private results!: AggregatedResult;
  /** Set while the run is under way. */
  private inbox: Inbox | undefined;
  private stopListening: (() => void) | undefined;
  private error: Error | undefined;

  constructor(config: { rootDir: string; watch: boolean; watchAll: boolean }, options?: ReporterOptions) {
    this.config = config as GlobalConfig;
    this.settings = readOptions(options);
    this.outputDir = resolveOutputDir(this.settings.outputDir, config.rootDir);
  }

  /** Typed loosely, so that these types load without Jest's. */
  onRunStart(results?: object, options?: object): void {
    this.results = results as AggregatedResult;
    this.inbox = new Inbox(this.settings);
    process.once('exit', this.onEarlyExit);
    // Jest shows its status line exactly when workers run the tests.
    const isInBand = !(options as ReporterOnStartOptions | undefined)?.showStatus;
    this.stopListening = onInterrupt(this.inbox.folder, isInBand, async () => {
      await this.addUnstartedFiles();
      this.onEarlyExit();
    });
  }

  /** @internal */
  onTestFileStart(test: Test): void {
    this.contexts.add(test.context);
    this.files.set(keyOf(test), unfinishedFile(test.path, projectOf(test)));
    this.progress.start(test.path, keyOf(test));
  }

  /** @internal */
  onTestCaseResult(test: Test, result: AssertionResult): void {
    this.progress.add(test.path, result);
  }

  /** @internal */
  onTestFileResult(test: Test, result: TestResult): void {
    if (!this.inbox) return;
    const { testResults } = result;
    const errors = outerErrorsOf(result);
    // No results and an error: the file did not load, or its worker died.
    const hasRun = testResults.length > 0 || errors.length === 0;
    if (hasRun) this.progress.end(test.path, keyOf(test));
    const record = hasRun ? this.inbox.claim(result) : 'none';
    this.files.set(keyOf(test), {
      testFile: test.path,
      project: projectOf(test),
      isFinished: hasRun && record !== 'uncertain',
      record: typeof record === 'object' ? record : undefined,
      testKeys: testResults.keys(),
      outcomeOf: (key) => toOutcome(testResults[key as number]!),
      errors,
    });
  }

  /** @internal */
  async onRunComplete(contexts: Set<Test['context']>, results: AggregatedResult): Promise<void> {
    for (const context of contexts) this.contexts.add(context);
    await this.addUnstartedFiles();
    // With --bail, Jest may call this twice.
    if (!this.inbox) return;
    const report = this.finish();
    if (this.config.watch || this.config.watchAll) {
      return writeUnnoticed(report, results.startTime, () => this.publish(report));
    }
    this.publish(report);
    // Jest fills in `success` after its reporters have finished.
    if (!this.error) correctOnFailure(report, this.outputDir, () => !results.success);
  }

  /** Jest fails the run when this gives an error. */
  getLastError(): Error | undefined {
    return this.error;
  }

  /** A test that calls `process.exit` in Jest's own process ends the run. Earlier files still get their report. */
  private readonly onEarlyExit = (): void => {
    if (this.inbox) this.publish(this.finish());
  };

  private async addUnstartedFiles(): Promise<void> {
    const count = this.results.numTotalTestSuites;
    if (this.files.size >= count) return;
    for (const test of (await scheduledTests(this.config, this.contexts, count)) ?? []) {
      if (!this.files.has(keyOf(test)))
        this.files.set(keyOf(test), unfinishedFile(test.path, projectOf(test)));
    }
  }

  private finish(): Report {
    process.off('exit', this.onEarlyExit);
    this.stopListening?.();
    for (const [key, finished] of this.progress.cutOff()) {
      const file = this.files.get(key)!;
      const begun = this.inbox?.begun(file.testFile);
      if (begun) Object.assign(file, resultsSoFar(begun, finished));
    }
    this.inbox?.close();
    this.inbox = undefined;

    const { numTotalTestSuites, runExecError, startTime } = this.results;
    const errors: RawError[] = runExecError ? [runExecError.stack || runExecError.message] : [];
    const unnamed = numTotalTestSuites - this.files.size;
    if (unnamed > 0) errors.push(`The run ended early: ${countOf(unnamed, 'more test file')} did not start.`);
    return assembleReport({
      root: this.config.rootDir,
      startedAt: startTime,
      redact: this.settings.redact,
      reveal: this.settings.reveal,
      hasFailed: this.results.numFailedTestSuites > 0,
      isFiltered: Boolean(this.config.testNamePattern),
      files: [...this.files.values()],
      errors,
    });
  }

  private publish(report: Report): void {
    try {
      // Where Jest prints too, which leaves the standard output to --json.
      process.stderr.write(`${publishReport(report, this.outputDir, process.stderr)}\n`);
    } catch (error) {
      this.error = error as Error;
      process.stderr.write(`${this.error.message}\n`);
    }
  }
}
