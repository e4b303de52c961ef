/** `each-hooks/jest-reporter` */
import type { AggregatedResult, ReporterOnStartOptions, Test, TestResult } from '@jest/reporters';
import { Attachments } from '../assemble/attachments.js';
import { asFailed, assembleReport } from '../assemble/index.js';
import { unfinishedFile, type FileRun, type OuterError } from '../assemble/run.js';
import { countOf } from '../format/labels.js';
import type { Report } from '../format/report.js';
import { destinationOf, readOptions, type ReporterOptions, type Settings } from '../options.js';
import { publishReport, writeEarlyReport } from '../output/index.js';
import type { Destination } from '../output/write.js';
import { followExit, stopFollowingExit } from '../process/exit.js';
import { onSignal, startWatchdog } from '../process/interrupt.js';
import { Progress, resultsSoFar } from './cut-off.js';
import { Inbox } from './inbox.js';
import { outerErrorsOf, toOutcome, type AssertionResult } from './outcomes.js';
import { firstErrorsOf } from './retries.js';
import { needsTests, scheduledTests, type GlobalConfig } from './schedule.js';
import { mayBeEcho, writeUnnoticed } from './watch.js';

const keyOf = ({ path, context }: Test): string => `${path}\0${context.config.id}`;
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
  private readonly destination: Destination;
  private readonly attachments = new Attachments();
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
    this.destination = destinationOf(this.settings, config.rootDir);
  }

  /** Typed loosely, so that these types load without Jest's. */
  onRunStart(results?: object, options?: object): void {
    this.results = results as AggregatedResult;
    stopFollowingExit();
    const { startTime } = this.results;
    if (!mayBeEcho(startTime)) writeEarlyReport(this.destination, startTime);
    this.inbox = new Inbox(this.settings);
    process.once('exit', this.onEarlyExit);
    // Jest shows its status line exactly when workers run the tests.
    const isInBand = !(options as ReporterOnStartOptions | undefined)?.showStatus;
    const stopWatchdog = isInBand ? startWatchdog(this.inbox.folder) : () => {};
    // SIGTERM comes to one process only, where the watchdog would not see it.
    const stopSignals = onSignal(isInBand ? ['SIGINT'] : ['SIGINT', 'SIGTERM'], async () => {
      stopWatchdog();
      await this.addUnstartedFiles();
      this.onEarlyExit();
    });
    this.stopListening = () => (stopSignals(), stopWatchdog());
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
    // No results and an error: the file did not load, or its worker died.
    const hasRun = testResults.length > 0 || !result.testExecError;
    const firstErrors = firstErrorsOf(testResults, hasRun ? this.progress.end(test.path, keyOf(test)) : []);
    const claim = hasRun ? this.inbox.claim(result) : 'none';
    const { record, ending } = typeof claim === 'object' ? claim : { record: undefined, ending: undefined };
    this.files.set(keyOf(test), {
      testFile: test.path,
      project: projectOf(test),
      isFinished: hasRun && claim !== 'uncertain',
      record,
      testKeys: testResults.keys(),
      outcomeOf(key) {
        const outcome = toOutcome(testResults[key as number]!);
        outcome.firstError = firstErrors.get(key as number);
        outcome.notes = ending?.notes?.[key as number] ?? undefined;
        return outcome;
      },
      errors: outerErrorsOf(result, ending?.areFromHooks),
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
    if (!this.error)
      followExit(report, this.destination, () => (results.success ? report : asFailed(report)));
  }

  /** Jest fails the run when this gives an error. */
  getLastError(): Error | undefined {
    return this.error;
  }

  /** A test that calls `process.exit` in Jest's own process ends the run. Earlier files still get their report. */
  private readonly onEarlyExit = (): void => {
    if (this.inbox) this.publish(this.finish(true));
  };

  private async addUnstartedFiles(): Promise<void> {
    const count = this.results.numTotalTestSuites;
    if (this.files.size >= count) return;
    for (const test of (await scheduledTests(this.config, this.contexts, count)) ?? []) {
      if (!this.files.has(keyOf(test)))
        this.files.set(keyOf(test), unfinishedFile(test.path, projectOf(test)));
    }
  }

  private finish(wasInterrupted = false): Report {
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
    const errors: OuterError[] = runExecError ? [{ error: runExecError.stack || runExecError.message }] : [];
    if (numTotalTestSuites === 0 && needsTests(this.config)) errors.push({ error: 'No tests found.' });
    const unnamed = numTotalTestSuites - this.files.size;
    if (unnamed > 0)
      errors.push({ error: `The run ended early: ${countOf(unnamed, 'more test file')} did not start.` });
    return assembleReport(
      {
        runner: 'jest',
        wasInterrupted,
        root: this.config.rootDir,
        startedAt: startTime,
        redact: this.settings.redact,
        reveal: this.settings.reveal,
        hasFailed: this.results.numFailedTestSuites > 0,
        isFiltered: Boolean(this.config.testNamePattern),
        files: [...this.files.values()],
        errors,
      },
      this.attachments,
    );
  }

  private publish(report: Report): void {
    try {
      // Where Jest prints too, which leaves the standard output to --json.
      process.stderr.write(`${publishReport(report, this.destination, process.stderr, this.attachments)}\n`);
    } catch (error) {
      this.error = error as Error;
      process.stderr.write(`${this.error.message}\n`);
    }
  }
}
