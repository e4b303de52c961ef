/** What outlasts a file is the run. With `--parallel` each file is a run, as Mocha does not wait for a worker's teardown. */
import type { Worker } from '../../model/runner.js';
import type { Suite } from './internals.js';

class RunWorker implements Worker {
  private readonly closers: (() => Promise<unknown[]>)[] = [];

  onEnd(close: () => Promise<unknown[]>): void {
    this.closers.push(close);
  }

  async end(): Promise<unknown[]> {
    return (await Promise.all(this.closers.splice(0).map((close) => close()))).flat();
  }
}

const byRoot = new WeakMap<Suite, RunWorker>();

export function workerOf(root: Suite): RunWorker {
  if (!byRoot.has(root)) byRoot.set(root, new RunWorker());
  return byRoot.get(root)!;
}
