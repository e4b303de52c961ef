/** `each-hooks/vitest-reporter` */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { TestCase, TestModule, TestRunEndReason, TestSpecification, Vitest } from 'vitest/node';
import { Attachments } from '../assemble/attachments.js';
import { assembleReport } from '../assemble/index.js';
import { unfinishedFile, type FileRun, type OuterError, type Run } from '../assemble/run.js';
import { CHANNEL, type FileRecord, type RecordRequest, type TestNotes } from '../capture/protocol.js';
import { destinationOf, readOptions, type ReporterOptions, type Settings } from '../options.js';
import { publishReport, writeEarlyReport } from '../output/index.js';
import type { Destination } from '../output/write.js';
import { followExit, stopFollowingExit } from '../process/exit.js';
import { toError } from './errors.js';
import { resultsOf, type Known } from './outcomes.js';

/**
 * Writes a report of every table's rows.
 *
 * @example
 * reporters: ['default', ['each-hooks/vitest-reporter', { outputDir: 'reports/tables' }]]
 */
export default class EachHooksReporter {
  private readonly settings: Settings;
  private readonly records = new Map<string, FileRecord>();
  private readonly known: Known = { notes: new Map(), unwanted: new Set() };
  private specifications: readonly TestSpecification[] = [];
  private startedAt = Date.now();
  private vitest!: Vitest;
  private destination!: Destination;

  constructor(options?: ReporterOptions) {
    this.settings = readOptions(options);
  }

  /** Typed loosely, so that these types also load where Vitest's own do not: in CommonJS. */
  onInit(vitest: object): void {
    this.vitest = vitest as Vitest;
    const request: RecordRequest = { redact: this.settings.redact, reveal: this.settings.reveal };
    this.vitest.provide(CHANNEL as never, request as never);
    this.destination = destinationOf(this.settings, this.vitest.config.root);
    // A watcher may have nothing to run yet, and then the last report still holds.
    if (!this.vitest.config.watch) writeEarlyReport(this.destination, this.startedAt);
  }

  /** @internal */
  onTestRunStart(specifications: readonly TestSpecification[]): void {
    this.startedAt = Date.now();
    stopFollowingExit();
    if (this.vitest.config.watch) writeEarlyReport(this.destination, this.startedAt);
    for (const each of [this.records, this.known.notes, this.known.unwanted]) each.clear();
    this.specifications = specifications;
    // First, because Vitest's own listener ends the process.
    process.prependOnceListener('exit', this.onEarlyExit);
  }

  /** @internal */
  onTestModuleCollected(module: TestModule): void {
    for (const { id, options } of module.children.allTests())
      if (options.mode === 'skip') this.known.unwanted.add(id);
  }

  /** @internal */
  onTestCaseResult(test: TestCase): void {
    this.takeNotes(test);
  }

  /** @internal */
  onTestModuleEnd(module: TestModule): void {
    this.takeRecord(module);
  }

  /** @internal */
  onTestRunEnd(
    modules: readonly TestModule[],
    unhandled: readonly unknown[],
    reason: TestRunEndReason,
  ): void {
    process.off('exit', this.onEarlyExit);
    this.publish(modules, unhandled, reason);
  }

  /** After Ctrl-C, or a worker's death under Vitest 3. What had finished still gets its report. */
  private readonly onEarlyExit = (): void => {
    const modules = this.specifications.flatMap(({ testModule }) => testModule ?? []);
    this.publish(modules, this.vitest.state.getUnhandledErrors(), 'interrupted');
  };

  private publish(
    modules: readonly TestModule[],
    unhandled: readonly unknown[],
    reason: TestRunEndReason,
  ): void {
    const { config, logger, state } = this.vitest;
    const attachments = new Attachments();
    const report = assembleReport(this.runOf(modules, unhandled, reason), attachments);
    try {
      logger.log(publishReport(report, this.destination, process.stdout, attachments));
    } catch (error) {
      logger.error((error as Error).message);
      process.exitCode = 1;
      return;
    }
    if (config.watch || reason !== 'passed') return;
    // Without isolation, workers are stopped only now, and their teardowns may fail.
    followExit(report, this.destination, () => {
      const errors = state.getUnhandledErrors();
      return errors.length > unhandled.length ? assembleReport(this.runOf(modules, errors, reason)) : report;
    });
  }

  private runOf(
    modules: readonly TestModule[],
    unhandled: readonly unknown[],
    reason: TestRunEndReason,
  ): Run {
    const { config } = this.vitest;
    // Vitest lists the files of the other shards too.
    const unstarted = config.shard ? [] : this.specifications.filter(({ testModule }) => !testModule);
    const files = [
      ...modules.map((module) => this.fileRunOf(module, reason === 'interrupted')),
      ...unstarted.map(({ moduleId, project }) => unfinishedFile(moduleId, project.name || undefined)),
    ];
    const errors: OuterError[] = [];
    for (const error of config.dangerouslyIgnoreUnhandledErrors ? [] : unhandled) {
      const [file, ...others] = files.filter(({ testFile }) => testFile === Object(error).VITEST_TEST_PATH);
      (file && others.length === 0 ? file.errors : errors).push({
        origin: 'unhandled',
        error: toError(error),
      });
    }

    if (this.specifications.length === 0 && reason === 'failed')
      errors.push({ error: 'No test files found.' });

    return {
      runner: 'vitest',
      root: config.root,
      startedAt: this.startedAt,
      redact: this.settings.redact,
      reveal: this.settings.reveal,
      hasFailed: reason === 'failed' || (reason === 'interrupted' && files.every((file) => file.isFinished)),
      isFiltered:
        Boolean(config.testNamePattern) || this.specifications.some(({ testLines }) => testLines?.length),
      files,
      errors,
    };
  }

  private fileRunOf(module: TestModule, wasCancelled: boolean): FileRun {
    const record = this.takeRecord(module);
    for (const table of record?.tables ?? []) table.file = onDisk(table.file, module);
    for (const test of module.children.allTests()) this.takeNotes(test);
    const project = module.project.name || undefined;
    return { testFile: module.moduleId, project, record, ...resultsOf(module, this.known, wasCancelled) };
  }

  /** Removes the record from `meta`, because it holds secrets and other reporters store `meta`. */
  private takeRecord(module: TestModule): FileRecord | undefined {
    const meta = module.meta() as { [CHANNEL]?: string };
    if (meta[CHANNEL]) this.records.set(module.id, JSON.parse(meta[CHANNEL]) as FileRecord);
    delete meta[CHANNEL];
    return this.records.get(module.id);
  }

  /** The same goes for a test's notes, whose attachments are not redacted yet. */
  private takeNotes(test: TestCase): void {
    const meta = test.meta() as { [CHANNEL]?: TestNotes };
    if (!meta[CHANNEL]) return;
    this.known.notes.set(test.id, meta[CHANNEL]);
    delete meta[CHANNEL];
  }
}

/** A browser knows a file by its URL, whose path starts at the project's root. */
function onDisk(file: string, { project }: TestModule): string {
  return project.config.browser.enabled && !existsSync(file) ? join(project.config.root, file) : file;
}
