/** `each-hooks/mocha-reporter` */
import { resolve } from 'node:path';
import { loadedMochas } from '../../mocha/internals.js';
import { assembleReport } from '../assemble/index.js';
import { unfinishedFile, type OuterError } from '../assemble/run.js';
import type { Report } from '../format/report.js';
import { destinationOf, type Settings } from '../options.js';
import type { AttachmentSource } from '../output/attachments.js';
import { publishReport, writeEarlyReport } from '../output/index.js';
import type { Destination } from '../output/write.js';
import { followExit, stopFollowingExit } from '../process/exit.js';
import { onSignal, startWatchdog } from '../process/interrupt.js';
import { optionsOfCommand } from './command-line.js';
import { toError } from './errors.js';
import { now, Recorder, type Runner, type RunOptions } from './recorder.js';
import { isOneOfSeveral, settingsFrom, type ReporterOptionsHolder } from './settings.js';

interface MochaOptions extends RunOptions, ReporterOptionsHolder {
  watch?: boolean;
}

interface MochaInstance {
  files: string[];
  options: MochaOptions;
  suite: Runner['suite'];
  /** Private, but the only place that has the class when it was given by name. */
  _reporter: { prototype: unknown };
}

type Reporter = new (runner: object, options: object) => object;
type Load = (this: MochaInstance, ...args: unknown[]) => unknown;

const Mocha = loadedMochas()[0]!.exports as {
  prototype: { loadFiles: Load; loadFilesAsync: Load };
  reporters: { Spec: Reporter };
};
const Spec: new (runner: object, options: object) => object = Mocha.reporters.Spec;
/** Taken now, before a test can fake it. */
const write = process.stdout.write.bind(process.stdout);
let hasBegun = false;
/** The options of a run whose early report was written as its files began to load. */
let loadedFor: object | undefined;

/**
 * Prints what Mocha's `spec` reporter does, and writes a report of every table's rows.
 *
 * @example
 * // .mocharc.json
 * { "reporter": "each-hooks/mocha-reporter", "reporter-option": ["outputDir=reports/tables"] }
 */
export default class EachHooksReporter extends Spec {
  // Private by the language, so that the fields of a subclass cannot collide with them.
  readonly #recorder: Recorder;
  readonly #destination: Destination;
  readonly #isOneOfSeveral: boolean;
  #options: MochaOptions;
  #stops: (() => unknown)[] = [];

  /** Typed loosely, so that these types also load without Mocha's. */
  constructor(runner: object, options: object = {}) {
    const settings = settingsFrom(options, new.target !== EachHooksReporter);
    // Ahead of `spec`, which rewrites what an assertion compared.
    const recorder = new Recorder(runner as Runner, options, settings);
    // Among several reporters, the others print the tests.
    super(isOneOfSeveral(options) ? deaf(runner) : runner, options);
    this.#recorder = recorder;
    this.#options = options;
    this.#isOneOfSeveral = isOneOfSeveral(options);
    this.#destination = destinationOf(settings, recorder.root);
    begin(this.#destination, options);
    this.#listenForEarlyEnd(runner as Runner);

    if (!this.#isOneOfSeveral) return;
    // mocha-multi-reporters keeps Mocha's own options to itself, but the runner is about to get them.
    const own = runner as Runner & { runAsync(given: { options: MochaOptions }): unknown };
    const { runAsync } = own;
    own.runAsync = (given) => (
      recorder.useOptions((this.#options = given.options)),
      runAsync.call(own, given)
    );
  }

  /** Mocha calls this last. A subclass that has its own must call it. */
  done(failures: number, exit?: (failures: number) => void): void {
    this.#stopListening();
    const report = this.#recorder.report(failures > 0);
    const isWritten = publish(report, this.#destination, this.#recorder.attachments);
    exit?.(isWritten ? failures : failures + 1);
    // Both after `exit`, which adds the listener that sets the exit code.
    if (!isWritten && this.#isOneOfSeveral) process.once('exit', () => (process.exitCode ||= 1));
    if (isWritten && !this.#options.watch) followExit(report, this.#destination);
  }

  /** @internal */
  static reportFailedStart(): void {
    if (hasBegun) return;
    try {
      const options = optionsOfCommand();
      const error =
        'Mocha ended before it ran a test, as when a required file throws or no test file is found. See its output.';
      if (options) reportNoTests(settingsFrom(options, false), [], undefined, { error });
    } catch {
      // The options themselves are what Mocha could not read, and it has said so.
    }
  }

  /** After a signal, or `process.exit` in a test. What had finished still gets its report. */
  #listenForEarlyEnd(runner: Runner): void {
    const save = (hasFailed: boolean): void =>
      void publish(this.#recorder.report(hasFailed, true), this.#destination, this.#recorder.attachments);
    const onExit = (code: number): void => save(code !== 0);
    process.prependOnceListener('exit', onExit);

    // A test that loops for ever would make this process deaf to SIGTERM. But where Node has flags, the `mocha` command
    // starts a second process, and follows Ctrl-C with a SIGTERM to it at once.
    const hasWorkers = runner.isParallelMode?.();
    const isSecondProcess = /[\\/]lib[\\/]cli[\\/]cli(\.c?js)?$/.test(process.argv[1] ?? '');
    const stopWatchdog = hasWorkers ? () => {} : startWatchdog();
    const stopSignals = onSignal(hasWorkers || isSecondProcess ? ['SIGINT', 'SIGTERM'] : ['SIGINT'], () => {
      stopWatchdog();
      save(false);
    });
    this.#stops = [() => process.off('exit', onExit), stopSignals, stopWatchdog];
  }

  #stopListening(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }
}

// Mocha 12 makes its reporter from a class's `default` if there is one. The build sets ours, and a subclass inherits it.
Object.defineProperty(EachHooksReporter, 'default', {
  get(this: unknown) {
    return this;
  },
  set() {},
});

/** A runner that tells its listeners nothing. */
const deaf = (runner: object): object => Object.assign(Object.create(runner), { on() {}, once() {} });

function begin(destination: Destination, options: MochaOptions): void {
  stopFollowingExit();
  // A watcher that sees the report's files would start the run again, for ever. The first run begins before it looks.
  if (options.watch ? !hasBegun : loadedFor !== options) writeEarlyReport(destination, now());
  hasBegun = true;
  loadedFor = undefined;
}

/** False if the report could not be written. */
function publish(report: Report, destination: Destination, attachments?: AttachmentSource): boolean {
  try {
    write(`${publishReport(report, destination, process.stdout, attachments)}\n`);
    return true;
  } catch (error) {
    console.error((error as Error).message);
    return false;
  }
}

function reportNoTests(
  settings: Settings,
  paths: readonly string[],
  culprit: string | undefined,
  error: OuterError,
): void {
  hasBegun = true;
  const root = process.cwd();
  const files = paths.map((path) =>
    unfinishedFile(resolve(path), undefined, resolve(path) === culprit ? [error] : []),
  );
  const errors = files.some((file) => file.errors.length > 0) ? [] : [error];
  const run = {
    ...settings,
    runner: 'mocha',
    root,
    startedAt: now(),
    hasFailed: true,
    isFiltered: false,
    files,
    errors,
  };
  publish(assembleReport(run), destinationOf(settings, root));
}

// Mocha makes its reporter only once the test files have loaded. If one does not, the last run's report would stand.
for (const method of ['loadFiles', 'loadFilesAsync'] as const) {
  const load = Mocha.prototype[method];
  Mocha.prototype[method] = function (...args) {
    const isSubclass = this._reporter.prototype instanceof EachHooksReporter;
    if (!isSubclass && this._reporter !== EachHooksReporter) return load.apply(this, args);
    const settings = settingsFrom(this.options, isSubclass);
    begin(destinationOf(settings, process.cwd()), this.options);
    loadedFor = this.options;

    let loading: string | undefined;
    this.suite.on('pre-require', (_: unknown, path: string) => (loading = resolve(path)));
    const fail = (error: unknown): never => {
      reportNoTests(settings, this.files, loading, { origin: 'load', error: toError(error) });
      throw error;
    };
    try {
      const loaded = load.apply(this, args);
      return loaded instanceof Promise ? loaded.catch(fail) : loaded;
    } catch (error) {
      return fail(error);
    }
  };
}

process.once('exit', (code) => code !== 0 && EachHooksReporter.reportFailedStart());
