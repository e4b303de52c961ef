/** Finds the test file that Vitest is at. Without isolation, one copy of the runtime serves many. */
import type { TestFile } from '../file.js';
import { onceAssigned } from '../values.js';
import { type Api, type Collector, type File, findApi, findWorker } from './api.js';
import { VitestRunner } from './runner.js';

const runners = new WeakMap<File, VitestRunner>();
let api: Api | undefined;
/** In a browser, Vitest 3 shows the file's task only once the top level has run. */
let awaitingTask: VitestRunner | undefined;

export function vitestFile(): TestFile | undefined {
  const worker = findWorker();
  api ??= worker && findApi(worker);
  const collector = worker?.filepath === undefined ? undefined : api?.getCurrentSuite();
  if (!worker || !api || !collector) return undefined;

  const running = worker.current?.file;
  const task = [collector.file, running].find((file) => file?.filepath === worker.filepath) ?? collector.file;
  const known = task ? runners.get(task) : awaitingTask?.path === worker.filepath ? awaitingTask : undefined;
  if (known) return known.file;

  const runner = new VitestRunner(api, worker, task?.filepath ?? worker.filepath!);
  function attach(file: File): void {
    runners.set(file, runner);
    runner.attach(file);
  }
  if (task) attach(task);
  else {
    awaitingTask = runner;
    whenFileIsKnown(collector, attach);
  }
  return runner.file;
}

function whenFileIsKnown(collector: Collector, react: (file: File) => void): void {
  const { suite, collect } = collector;
  if (suite) return onceAssigned(suite, 'file', () => react(suite.file));
  collector.collect = (file) => {
    collector.collect = collect;
    react(file);
    return collect.call(collector, file);
  };
}
