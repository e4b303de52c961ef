/** `each-hooks/mocha-reporter` */
import { EventEmitter } from 'node:events';
import { loadedMochas } from '../../mocha/internals.js';
import { assembleReport } from '../assemble/index.js';
import type { MochaRequest } from '../capture/mocha.js';
import { CHANNEL } from '../capture/protocol.js';
import { readOptions, type ReporterOptions, resolveOutputDir, type Settings } from '../options.js';
import { publishReport } from '../output/index.js';
import { correctOnFailure } from '../output/late-failure.js';
import { Results } from './results.js';

interface MochaOptions {
  files?: string[];
  reporter?: unknown;
  reporterOption?: object;
  reporterOptions?: object;
  grep?: unknown;
  bail?: boolean;
  parallel?: boolean;
  watch?: boolean;
}

interface MochaInstance {
  files: string[];
  options: MochaOptions;
  suite: EventEmitter;
}

interface MochaClass {
  prototype: { loadFilesAsync(this: MochaInstance, ...args: unknown[]): Promise<unknown> };
  reporters: Record<string, unknown> & { Spec: new (runner: object, options: object) => object };
}

type Runner = EventEmitter & { suite: object; abort(): unknown };

const Mocha = loadedMochas()[0]!.exports as MochaClass;
/** Taken now, before a test can fake them. */
const { now } = Date;
const write = process.stdout.write.bind(process.stdout);

/**
 * Prints what Mocha's `spec` reporter does, and writes a report of every table's rows.
 *
 * @example
 * // .mocharc.json
 * { "reporter": "each-hooks/mocha-reporter", "reporter-option": ["outputDir=reports/tables"] }
 */
export default class EachHooksReporter {
  private readonly run: Run;
  private wasAborted = false;

  /** Typed loosely, so that these types also load without Mocha's. */
  constructor(runner: object, options: object = {}) {
    const events = runner as Runner;
    // Ahead of `spec`, which rewrites what an assertion compared.
    const { results, settings } = (this.run = newRun(events, options));
    new Mocha.reporters.Spec(runner, options);

    const request: MochaRequest = { redact: settings.redact, reveal: settings.reveal };
    Object.assign(options, { [CHANNEL]: request });
    Object.defineProperty(events.suite, CHANNEL, {
      value: { ...request, receive: results.receive },
      configurable: true,
    });
    // Ctrl-C and a change in watch mode end a run this way, and no event tells.
    const { abort } = events;
    events.abort = () => ((this.wasAborted = true), abort.call(events));
    process.prependOnceListener('exit', this.onEarlyExit);
  }

  /** @internal */
  done(failures: number, exit: (failures: number) => void): void {
    process.off('exit', this.onEarlyExit);
    const wasCutShort = this.wasAborted || (failures > 0 && Boolean(this.run.options.bail));
    exit(publish(this.run, failures > 0, wasCutShort) ? failures : failures + 1);
  }

  /** After `process.exit` in a test. What had finished still gets its report. */
  private readonly onEarlyExit = (code: number): void => void publish(this.run, code !== 0, true);
}

interface Run {
  results: Results;
  settings: Settings;
  options: MochaOptions;
  root: string;
  startedAt: number;
}

function newRun(runner: EventEmitter, options: MochaOptions): Run {
  const { redact, ...others } = (options.reporterOption ?? options.reporterOptions ?? {}) as {
    redact?: unknown;
  };
  // Mocha's `key=value` has no lists, and splits at commas.
  const names = typeof redact === 'string' ? redact.split('+') : redact;
  const settings = readOptions({ ...others, redact: names } as ReporterOptions);
  const results = new Results(runner, Boolean(options.parallel));
  return { results, settings, options, root: process.cwd(), startedAt: now() };
}

/** False if the report could not be written. */
function publish(
  { results, settings, options, root, startedAt }: Run,
  hasFailed: boolean,
  wasCutShort: boolean,
): boolean {
  const report = assembleReport({
    root,
    startedAt,
    redact: settings.redact,
    reveal: settings.reveal,
    hasFailed,
    isFiltered: Boolean(options.grep),
    files: results.fileRuns(options.files ?? [], wasCutShort),
    errors: results.errors,
  });
  const outputDir = resolveOutputDir(settings.outputDir, root);
  try {
    write(`${publishReport(report, outputDir, process.stdout)}\n`);
    if (!options.watch && !wasCutShort) correctOnFailure(report, outputDir);
    return true;
  } catch (error) {
    console.error((error as Error).message);
    return false;
  }
}

// When a file does not load, Mocha ends before it makes a reporter, and the last run's report would stand.
const { loadFilesAsync } = Mocha.prototype;
Mocha.prototype.loadFilesAsync = async function (...args) {
  const { reporter } = this.options;
  let loading: string | undefined;
  this.suite.on('pre-require', (_: unknown, path: string) => (loading = path));
  try {
    return await loadFilesAsync.apply(this, args);
  } catch (error) {
    if ((Mocha.reporters[String(reporter)] ?? reporter) === EachHooksReporter) {
      const run = newRun(new EventEmitter(), { ...this.options, files: this.files });
      run.results.failToLoad(loading, error);
      publish(run, true, true);
    }
    throw error;
  }
};
