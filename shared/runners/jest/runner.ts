/** One Jest test file, as far as tables go. */
import type { Plan } from '../../file/plan.js';
import type { Runner } from '../../file/runner.js';
import { TestFile } from '../../file/test-file.js';
import type { Task } from '../../model/task.js';
import { OWN_ARGUMENTS } from '../done/own-names.js';
import { type Block, expectState, onceCollected, type State, type Test, willRun } from './internals.js';
import { TABLE_SYNTAX } from './tables.js';

export class JestRunner implements Runner {
  readonly name = 'jest';
  readonly ownArguments = OWN_ARGUMENTS;
  readonly tableSyntax = TABLE_SYNTAX;
  readonly builtin = (name: string): unknown => this.state.parentProcess?.getBuiltinModule?.(name);
  readonly file: TestFile = new TestFile(this);
  /** Set by the part for hooks. */
  apply: ((plan: Plan) => void) | undefined;

  constructor(readonly state: State) {
    if (state.hasStarted) this.prepare();
    else onceCollected(state, () => this.prepare());
  }

  get path(): string {
    return expectState().testPath ?? '';
  }

  /** From the real process, since a test may replace `process.env`. */
  setting(name: string): unknown {
    return this.state.parentProcess?.env[name];
  }

  currentScope(): Task | undefined {
    const block = this.state.currentDescribeBlock;
    return block.parent && block;
  }

  watchTasks(): () => Task[] {
    const { children } = this.state.currentDescribeBlock;
    const start = children.length;
    return () => children.slice(start);
  }

  lastTest(): Task | undefined {
    const last = this.state.currentDescribeBlock.children.at(-1);
    return last?.type === 'test' ? last : undefined;
  }

  isTest(task: Task): boolean {
    return (task as Test | Block).type === 'test';
  }

  childrenOf(scope: Task): readonly Task[] {
    return (scope as Block).children;
  }

  titleOf(task: Task): string {
    return task === this.state.rootDescribeBlock ? this.path : (task as Test | Block).name;
  }

  willRun(test: Task): boolean {
    return willRun(this.state, test as Test);
  }

  skip(test: Task): void {
    (test as Test).mode = 'skip';
  }

  leaveOut(test: Task): void {
    this.skip(test);
  }

  private prepare(): void {
    this.file.hooks?.applyOnly(this.state.rootDescribeBlock);
    const plan = this.file.plan(this.state.rootDescribeBlock);
    if (plan) this.apply!(plan);
  }
}
