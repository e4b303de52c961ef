/** Gathers one run of Mocha for its report. It prints and writes nothing, so the WebdriverIO service can use it too. */
import type { EventEmitter } from 'node:events';
import { VARIABLES } from '../../shared/selection/request.js';
import { Attachments } from '../assemble/attachments.js';
import { assembleReport } from '../assemble/index.js';
import type { FileRun } from '../assemble/run.js';
import type { MochaRequest } from '../capture/mocha.js';
import { CHANNEL } from '../capture/protocol.js';
import type { Report } from '../format/report.js';
import type { Settings } from '../options.js';
import { Declared, type Suite } from './declared.js';
import { Results } from './results.js';

export interface RunOptions {
  files?: string[];
  grep?: unknown;
  bail?: boolean;
  dryRun?: boolean;
}

export interface Runner extends EventEmitter {
  suite: Suite;
  abort(): unknown;
  isParallelMode?(): boolean;
  grepTotal(suite: object): number;
}

/** Taken now, before a test can fake it. */
export const { now } = Date;

export class Recorder {
  readonly startedAt = now();
  readonly root = process.cwd();
  /** The contents of the attachments of each report so far. */
  readonly attachments = new Attachments();
  private readonly results: Results;
  private readonly declared: Declared;
  private isCutShort = true;

  constructor(
    runner: Runner,
    private options: RunOptions,
    private readonly settings: Settings,
    private readonly labels: { project?: string; runner?: string } = {},
  ) {
    this.results = new Results(runner, Boolean(runner.isParallelMode?.()));
    this.declared = new Declared(runner);
    this.useOptions(options);
    const request: MochaRequest = { ...this.request, receive: this.results.receive };
    Object.defineProperty(runner.suite, CHANNEL, { value: request, configurable: true });

    // An uncaught error and a change in watch mode end a run this way, and no event tells.
    let wasAborted = false;
    const { abort } = runner;
    runner.abort = () => ((wasAborted = true), abort.call(runner));
    runner.prependListener('end', () => (this.isCutShort = wasAborted));
  }

  /** Mocha sends these options to its `--parallel` workers, and our request with them. */
  useOptions(options: RunOptions): void {
    this.options = Object.assign(options, { [CHANNEL]: this.request });
    // A rerun names files that the config may name too, and with `--parallel` Mocha would run those twice.
    const { files } = options;
    if (Object.values(VARIABLES).some((name) => process.env[name]))
      files?.splice(0, Infinity, ...new Set(files));
  }

  /** Can be called at any time. `wasInterrupted` says that the process is about to end before the run has. */
  report(hasFailed: boolean, wasInterrupted = false): Report {
    const { files = [], grep, bail, dryRun } = this.options;
    const wasCutShort = this.isCutShort || (hasFailed && Boolean(bail));
    const { project, runner = 'mocha' } = this.labels;
    const run = {
      ...this.request,
      runner,
      root: this.root,
      startedAt: this.startedAt,
      hasFailed,
      wasInterrupted,
      isFiltered: Boolean(grep || dryRun),
      files: this.results
        .fileRuns(files, this.declared, wasCutShort)
        .map((file) => ({ ...(dryRun ? asNotRun(file) : file), project })),
      errors: this.results.errors,
    };
    return assembleReport(run, this.attachments);
  }

  private get request(): MochaRequest {
    return { redact: this.settings.redact, reveal: this.settings.reveal };
  }
}

/** `--dry-run` calls each test passed, and in a merge that would replace a real result. */
const asNotRun = (file: FileRun): FileRun => ({
  ...file,
  outcomeOf: (key) => ({ ...file.outcomeOf(key), status: 'skipped' }),
});
