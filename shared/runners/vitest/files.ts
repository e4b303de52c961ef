/** Finds the test file that Vitest is at. Without isolation, one copy of the runtime serves many. */
import type { TestFile } from '../../file/test-file.js';
import { type Api, type File, findApi, findWorker, onceFileIsKnown } from './internals.js';
import { VitestRunner } from './runner.js';

const runners = new WeakMap<File, VitestRunner>();
let api: Api | undefined;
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
    onceFileIsKnown(collector, attach);
  }
  return runner.file;
}
