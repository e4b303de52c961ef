/** `each-hooks/vitest-reporter` */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { TestModule, TestRunEndReason, TestSpecification, Vitest } from 'vitest/node';
import { assembleReport } from '../assemble/index.js';
import { unfinishedFile, type FileRun, type RawError } from '../assemble/run.js';
import { CHANNEL, type FileRecord, type RecordRequest } from '../capture/protocol.js';
import { readOptions, resolveOutputDir, type ReporterOptions, type Settings } from '../options.js';
import { publishReport } from '../output/index.js';
import { correctOnFailure } from '../output/late-failure.js';
import { toError } from './errors.js';
import { resultsOf } from './outcomes.js';

/**
 * Writes a report of every table's rows.
 *
 * @example
 * reporters: ['default', ['each-hooks/vitest-reporter', { outputDir: 'reports/tables' }]]
 */
export default class EachHooksReporter {
  private readonly settings: Settings;
  private readonly records = new Map<string, FileRecord>();
  private specifications: readonly TestSpecification[] = [];
  private startedAt = Date.now();
  private vitest!: Vitest;

  constructor(options?: ReporterOptions) {
    this.settings = readOptions(options);
  }

  /** Typed loosely, so that these types also load where Vitest's own do not: in CommonJS. */
  onInit(vitest: object): void {
    this.vitest = vitest as Vitest;
    const request: RecordRequest = { redact: this.settings.redact, reveal: this.settings.reveal };
    this.vitest.provide(CHANNEL as never, request as never);
  }

  /** @internal */
  onTestRunStart(specifications: readonly TestSpecification[]): void {
    this.startedAt = Date.now();
    this.records.clear();
    this.specifications = specifications;
    // First, because Vitest's own listener ends the process.
    process.prependOnceListener('exit', this.onEarlyExit);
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
    const { config, logger } = this.vitest;
    // Vitest lists the files of the other shards too.
    const unstarted = config.shard ? [] : this.specifications.filter(({ testModule }) => !testModule);
    const files = [
      ...modules.map((module) => this.fileRunOf(module, reason === 'interrupted')),
      ...unstarted.map(({ moduleId, project }) => unfinishedFile(moduleId, project.name || undefined)),
    ];
    const errors: RawError[] = [];
    for (const error of config.dangerouslyIgnoreUnhandledErrors ? [] : unhandled) {
      const [file, ...others] = files.filter(({ testFile }) => testFile === Object(error).VITEST_TEST_PATH);
      if (file && others.length === 0) file.errors.push({ error: toError(error) });
      else errors.push(toError(error));
    }

    const report = assembleReport({
      root: config.root,
      startedAt: this.startedAt,
      redact: this.settings.redact,
      reveal: this.settings.reveal,
      hasFailed: reason === 'failed' || (reason === 'interrupted' && files.every((file) => file.isFinished)),
      isFiltered:
        Boolean(config.testNamePattern) || this.specifications.some(({ testLines }) => testLines?.length),
      files,
      errors,
    });
    const outputDir = resolveOutputDir(this.settings.outputDir, config.root);
    try {
      logger.log(publishReport(report, outputDir, process.stdout));
      if (!config.watch && reason === 'passed') correctOnFailure(report, outputDir);
    } catch (error) {
      logger.error((error as Error).message);
      process.exitCode = 1;
    }
  }

  private fileRunOf(module: TestModule, wasCancelled: boolean): FileRun {
    const record = this.takeRecord(module);
    for (const table of record?.tables ?? []) table.file = onDisk(table.file, module);
    const project = module.project.name || undefined;
    return { testFile: module.moduleId, project, record, ...resultsOf(module, wasCancelled) };
  }

  /** Removes the record from `meta`, because it holds secrets and other reporters store `meta`. */
  private takeRecord(module: TestModule): FileRecord | undefined {
    const meta = module.meta() as { [CHANNEL]?: string };
    if (meta[CHANNEL]) this.records.set(module.id, JSON.parse(meta[CHANNEL]) as FileRecord);
    delete meta[CHANNEL];
    return this.records.get(module.id);
  }
}

/** A browser knows a file by its URL, whose path starts at the project's root. */
function onDisk(file: string, { project }: TestModule): string {
  return project.config.browser.enabled && !existsSync(file) ? join(project.config.root, file) : file;
}
