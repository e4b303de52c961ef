/** `each-hooks/vitest-reporter` */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { TestModule, TestSpecification, Vitest } from 'vitest/node';
import { CHANNEL, type FileRecord, type RecordRequest } from '../capture/protocol.js';
import { assembleReport } from '../assemble/index.js';
import { readOptions, resolveOutputDir, type ReporterOptions, type Settings } from '../options.js';
import type { Outcome, Run } from '../assemble/run.js';
import { summarize, usesColor } from '../output/summary.js';
import { isFinished, outcomesOf } from './outcomes.js';
import { pagePathIn, writeReport } from '../output/write.js';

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
  private vitest!: Vitest;

  constructor(options?: ReporterOptions) {
    this.settings = readOptions(options);
  }

  /** Typed loosely, so that these types also load where Vitest's own do not: in CommonJS. */
  onInit(vitest: object): void {
    this.vitest = vitest as Vitest;
    const request: RecordRequest = { redact: this.settings.redact };
    this.vitest.provide(CHANNEL as never, request as never);
  }

  /** @internal */
  onTestRunStart(specifications: readonly TestSpecification[]): void {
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
  onTestRunEnd(modules: readonly TestModule[]): void {
    process.off('exit', this.onEarlyExit);
    this.publish(modules, []);
  }

  /** Vitest 3 can exit on the spot when a worker dies. The files that had finished still get their report. */
  private readonly onEarlyExit = (): void => {
    const finished: TestModule[] = [];
    const unfinished: string[] = [];
    for (const { testModule, moduleId } of this.specifications) {
      if (testModule && isFinished(testModule)) finished.push(testModule);
      else unfinished.push(moduleId);
    }
    this.publish(finished, unfinished);
  };

  private publish(modules: readonly TestModule[], unfinished: string[]): void {
    const run: Run = { root: this.vitest.config.root, files: [], unfinished };
    for (const module of modules) {
      const record = this.takeRecord(module);
      if (!isFinished(module)) run.unfinished.push(module.moduleId);
      if (!record) continue;
      for (const table of record.tables) table.file = onDisk(table.file, module);
      const outcomes = outcomesOf(module);
      run.files.push({
        testFile: module.moduleId,
        project: module.project.name || undefined,
        record,
        outcomeOf: ({ key }) => outcomes.get(key as string) as Outcome,
      });
    }

    const report = assembleReport(run);
    const outputDir = resolveOutputDir(this.settings.outputDir, run.root);
    try {
      writeReport(report, outputDir);
      this.vitest.logger.log(summarize(report, pagePathIn(outputDir), usesColor(process.stdout)));
    } catch (error) {
      this.vitest.logger.error((error as Error).message);
      process.exitCode = 1;
    }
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
