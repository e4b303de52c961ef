/** Finds the run that Mocha is at. A process has many in watch mode, and as a worker of `--parallel`. */
import type { TestFile } from '../../file/test-file.js';
import { Collector } from './collector.js';
import { MochaFile } from './file.js';
import {
  beforeEachRun,
  findGlobals,
  followLoading,
  hasStarted,
  known,
  type Loading,
  type MochaClass,
  type MochaInstance,
  ownBefore,
  sampleLoading,
  type Suite,
} from './internals.js';
import { Run } from './run.js';

/** `undefined` for a run under an interface that is not supported. */
const runs = new WeakMap<Suite, Run | undefined>();
const watchedClasses = new WeakSet<MochaClass>();
/** Stands for the files of `--require`, which load once and before any run. */
let setUp: MochaFile | undefined;
let running: Run | undefined;
let sampled: { describe: unknown; loading: Loading | undefined } | undefined;

export function currentRun(): Run | undefined {
  if (running?.isUnderWay) return running;
  const loading = known()?.loading ?? sample();
  if (!loading) return undefined;
  if (!runs.has(loading.root)) {
    const before = ownBefore(loading);
    const run = before && new Run(new Collector(loading, before), setUp?.file);
    runs.set(loading.root, run);
    known()?.classes.forEach(watchRunsOf);
    if (hasStarted(loading.root)) run?.joinLate();
  }
  return runs.get(loading.root);
}

export function mochaFile(): TestFile | undefined {
  const run = currentRun();
  if (run || !known() || known()!.loading || findGlobals()) return run?.currentFile();
  known()!.classes.forEach(watchRunsOf);
  return (setUp ??= MochaFile.forSetUp()).file;
}

/** Without the loader, nothing has watched Mocha begin. The end of the first file shows its instance and its class. */
function sample(): Loading | undefined {
  const describe = findGlobals()?.describe;
  if (!describe || sampled?.describe === describe) return describe && sampled?.loading;
  const loading = sampleLoading(describe);
  sampled = { describe, loading };
  loading?.root.on('post-require', (_: unknown, __: string, mocha: MochaInstance) => {
    followLoading(mocha.constructor).loading = { root: loading.root, mocha };
    watchRunsOf(mocha.constructor);
  });
  return loading;
}

function watchRunsOf(mocha: MochaClass): void {
  if (watchedClasses.has(mocha)) return;
  watchedClasses.add(mocha);
  beforeEachRun(mocha, (runner) => {
    const { suite: root } = runner;
    const instance = known()?.loading?.root === root ? known()!.loading!.mocha : undefined;
    running = runs.get(root) ?? new Run(new Collector({ root, mocha: instance }, undefined), setUp?.file);
    runs.set(root, running);
    running.attach(runner);
  });
}
