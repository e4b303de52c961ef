/** The half of the service that runs with each spec file: it turns on the transform, and records Mocha's run. */
import { join } from 'node:path';
import type { Options } from '../analysis/options.js';
import { followSteps, loadedMochas, requireUnmocked } from '../mocha/internals.js';
import { toError } from '../reporter/mocha/errors.js';
import { Recorder, type Runner } from '../reporter/mocha/recorder.js';
import type { Settings } from '../reporter/options.js';
import { failedPart, PARTS_FOLDER, pathOf, writePart } from './parts.js';

export interface Config {
  framework?: string;
  runner?: unknown;
  mochaOpts?: { require?: unknown; grep?: unknown; bail?: boolean };
}

/** In watch mode, one process has several in turn. */
let current: Worker | undefined;

export class Worker {
  private readonly folder = process.env[PARTS_FOLDER];
  private recorder: Recorder | undefined;

  constructor(
    private readonly options: { plugin: Options; report: Settings },
    private readonly config: Config,
    private readonly specs: readonly string[],
    private readonly id: string,
  ) {
    // Mocha is not loaded yet. The file calls `joinMocha` once it is, ahead of the user's set-up files.
    const { require: others } = (config.mochaOpts ??= {});
    config.mochaOpts.require = [join(__dirname, 'wdio-setup.js'), ...(Array.isArray(others) ? others : [])];
  }

  static start(...args: ConstructorParameters<typeof Worker>): void {
    current = new Worker(...args);
  }

  static joinMocha(): void {
    const eachHooks = requireUnmocked(join(__dirname, 'mocha.js')) as (options?: Options) => void;
    eachHooks(current?.options.plugin);
    for (const mocha of loadedMochas())
      followSteps(mocha, { running: (runner) => current?.record(runner as Runner) });
    // After `process.exit` in a test, what had finished still gets its report.
    process.once('exit', (code) => current?.save(code !== 0, true));
  }

  /** `result` is the number of failures, or the error of a spec file that did not load. */
  static finish(result: unknown): void {
    current?.save(typeof result === 'number' && result > 0, false);
    if (current?.folder && result instanceof Error) {
      const part = failedPart(current.options.report, current.specs, {
        origin: 'load',
        error: toError(result),
      });
      writePart(current.folder, current.id, part);
    }
  }

  private record(runner: Runner): void {
    const { grep, bail } = this.config.mochaOpts!;
    const run = { files: this.specs.map(pathOf), grep, bail };
    this.recorder ??= new Recorder(runner, run, this.options.report, { runner: 'wdio' });
  }

  private save(hasFailed: boolean, wasInterrupted: boolean): void {
    const { recorder, folder } = this;
    this.recorder = undefined;
    if (recorder && folder)
      writePart(folder, this.id, recorder.report(hasFailed, wasInterrupted), recorder.attachments);
  }
}
