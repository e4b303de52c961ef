/** Finds the run that Mocha is at. A process has many in watch mode, and as a worker of `--parallel`. */
import type { TestFile } from '../../file/test-file.js';
import { Collector } from './collector.js';
import {
  announcedClasses,
  beforeEachRun,
  findGlobals,
  type Globals,
  hasInterface,
  hasStarted,
  innermostSuite,
  type MochaClass,
  type MochaInstance,
  rootOf,
  sampleSuite,
  type Suite,
} from './internals.js';
import { MochaFile } from './file.js';
import { Run } from './run.js';

const runs = new WeakMap<Suite, Run>();
const watchedClasses = new WeakSet<MochaClass>();
/** Stands for the files of `--require`, which load once and before any run. */
let setUp: MochaFile | undefined;
let latest: { before: unknown; run: Run | undefined } | undefined;

export function mochaFile(): TestFile | undefined {
  if (latest?.run?.isUnderWay) return latest.run.currentFile();
  const globals = findGlobals();
  if (!globals) return announcedClasses() && !hasInterface() ? setUpFile() : undefined;
  if (latest?.before !== globals.before) latest = { before: globals.before, run: findRun(globals) };
  return latest.run?.currentFile();
}

function setUpFile(): TestFile {
  if (!setUp) announcedClasses()?.forEach(watchRunsOf);
  return (setUp ??= MochaFile.forSetUp()).file;
}

function findRun(globals: Globals): Run | undefined {
  const known = latest?.run && innermostSuite(globals, latest.run.root);
  if (known && runs.has(rootOf(known))) return runs.get(rootOf(known));
  const sample = sampleSuite(globals);
  if (!sample) return undefined;
  const root = rootOf(sample);
  const run = runs.get(root) ?? addRun(root, globals, sample.file);
  root.on('post-require', (_: unknown, __: string, mocha: MochaInstance) => watchRunsOf(mocha.constructor));
  announcedClasses()?.forEach(watchRunsOf);
  if (hasStarted(root)) run.joinLate();
  return run;
}

function addRun(root: Suite, globals?: Globals, path?: string): Run {
  const run = new Run(new Collector(root, globals, path), setUp?.file);
  runs.set(root, run);
  return run;
}

function watchRunsOf(mocha: MochaClass): void {
  if (watchedClasses.has(mocha)) return;
  watchedClasses.add(mocha);
  beforeEachRun(mocha, (runner) => {
    const run = runs.get(runner.suite) ?? addRun(runner.suite);
    latest = { before: findGlobals()?.before, run };
    run.attach(runner);
  });
}
