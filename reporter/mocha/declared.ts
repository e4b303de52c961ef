/** Mocha has no event for a test that it does not reach, so its tree is read. With `--parallel` the tree is empty. */
import type { EventEmitter } from 'node:events';

export interface Runnable {
  __mocha_id__: string;
  type?: string;
  title: string;
  file?: string;
  duration?: number;
  titlePath(): string[];
  isPending(): boolean;
}

export interface Suite extends EventEmitter {
  eachTest(visit: (test: Runnable) => void): unknown;
}

export class Declared {
  /** In the order in which they would run. */
  tests: Runnable[];

  constructor(private readonly runner: { suite: Suite; grepTotal(suite: object): number }) {
    this.tests = this.inTree();
    // With `--delay` they come later, but still before `.only` takes the others out of the tree.
    runner.suite.prependOnceListener('run', () => (this.tests = this.inTree()));
  }

  /** The ids of those that `.only` or `--grep` left out. */
  leftOut(): Set<string> {
    const kept = new Set(this.inTree());
    const matches = (test: Runnable): boolean =>
      this.runner.grepTotal({ eachTest: (visit: (test: Runnable) => void) => visit(test) }) > 0;
    return new Set(
      this.tests.filter((test) => !kept.has(test) || !matches(test)).map((test) => test.__mocha_id__),
    );
  }

  private inTree(): Runnable[] {
    const tests: Runnable[] = [];
    this.runner.suite.eachTest((test) => tests.push(test));
    return tests;
  }
}
