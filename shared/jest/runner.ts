/** The Jest adapter. */
import { TestFile } from '../file.js';
import type { Hook } from '../hooks/hook.js';
import { findTypos, mayHaveTypos } from '../hooks/typos.js';
import { type Marked, markedOf, notCalledByRunner } from '../marked.js';
import type { Fn, Task } from '../model.js';
import type { Outcome, Runner, Timers } from '../runner.js';
import { MarkedCallback } from '../tables/callback.js';
import { isTemplate } from '../tables/template.js';
import { NEVER } from '../timeout.js';
import { onceAssigned } from '../values.js';
import { asksForDone, forJest, OWN_NAMES } from './call.js';
import {
  type Block,
  blocksIn,
  expectState,
  findState,
  type HookEntry,
  type State,
  type Test,
  willRun,
} from './circus.js';
import { runHooksInside } from './concurrent.js';
import { Hooks } from './hooks.js';
import { outcomeOf } from './outcome.js';

let current: TestFile | undefined;

/** Each test file has a global object of its own, and so a runtime of its own. */
export function jestFile(): TestFile | undefined {
  if (current) return current;
  const state = findState();
  return (current = state && new JestRunner(state).file);
}

class JestRunner implements Runner {
  readonly name = 'jest';
  readonly ownNames = OWN_NAMES;
  readonly hasContext = false;
  readonly file: TestFile = new TestFile(this);
  private readonly hooks: Hooks;
  private readonly callbacks = new Map<Test, MarkedCallback>();

  constructor(private readonly state: State) {
    this.hooks = new Hooks(this.file, state);
    if (state.hasStarted) this.file.plan(state.rootDescribeBlock);
    else onceAssigned(state, 'hasStarted', () => this.prepare());
  }

  get path(): string {
    return expectState().testPath ?? '';
  }

  get hookTimeout(): number {
    return this.state.testTimeout;
  }

  get timers(): Timers {
    return (this.builtin('timers') ?? globalThis) as Timers;
  }

  builtin(name: string): unknown {
    return this.state.parentProcess?.getBuiltinModule?.(name);
  }

  currentScope(): Task | undefined {
    const block = this.state.currentDescribeBlock;
    return block.parent && block;
  }

  countTasks(): number {
    return this.state.currentDescribeBlock.children.length;
  }

  tasksFrom(start: number): Task[] {
    return this.state.currentDescribeBlock.children.slice(start);
  }

  refuses(args: readonly unknown[]): boolean {
    if (isTemplate(args)) return (args.length - 1) % this.headingsOf(args[0]).length !== 0;
    const [table] = args;
    if (!Array.isArray(table)) return true;
    const hasHoles = table.filter(() => true).length < table.length;
    return table.length === 0 || hasHoles || 'raw' in table;
  }

  failsInPlace(task: Task): boolean {
    return this.isTest(task) && /^\(\) => \{\s*throw err/.test(String((task as Test).fn));
  }

  headingsOf([head]: readonly string[]): string[] {
    const line = /^\n\s*\S+\s*(?:\|\s*\S+\s*)*\n/.exec(String(head))?.[0];
    return line?.replace(/\s/g, '').split('|') ?? [];
  }

  passesDone(task: Task): boolean {
    return this.isTest(task) && (task as Test).fn.length > 0;
  }

  adoptHook(hook: Hook): Fn {
    return this.hooks.adopt(hook);
  }

  adoptCallback(callback: MarkedCallback): (tasks: readonly Task[]) => void {
    return (tasks) => {
      for (const task of tasks) if (this.isTest(task)) this.callbacks.set(task as Test, callback);
    };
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

  ownValue(): undefined {
    return undefined;
  }

  watchAttempt(task: Task): { number: number; outcome(): Outcome } {
    const test = task as Test;
    // Jest 29 starts a concurrent test before it counts the invocation.
    return { number: Math.max(test.invocations, 1), outcome: () => outcomeOf(test) };
  }

  /** `prepare` has replaced every marked function that circus holds. */
  callUnseen({ site }: Marked): never {
    throw notCalledByRunner(site);
  }

  private prepare(): void {
    const { file, hooks } = this;
    const root = this.state.rootDescribeBlock;
    const tests = [...blocksIn(root)].flatMap(({ children }) =>
      children.filter((child) => child.type === 'test'),
    );
    hooks.locate();
    for (const test of tests) this.bindCallback(test);
    file.plan(root);
    hooks.install();

    if (file.needsAttempts || file.hooks.some(({ isRowHook }) => isRowHook)) {
      for (const test of tests) if (test.concurrent) runHooksInside(file, hooks, file.tree.nodeOf(test));
    }
    if (file.needsAttempts) this.addAttemptHooks(root);
    if (!mayHaveTypos(file)) return;
    const reportTypos = (): void => void this.state.unhandledErrors.push(...findTypos(file));
    if (tests.some((test) => this.willRun(test))) root.hooks.push(ownEntry(root, 'afterAll', reportTypos));
    else reportTypos();
  }

  private bindCallback(test: Test): void {
    const registered = test.fn;
    const marked = markedOf(registered);
    const callback = marked ? new MarkedCallback(this.file, marked) : this.callbacks.get(test);
    if (!callback) return;
    const parameters = callback.parametersAfter(this.file.rows.get(test)?.values.length ?? 0);
    test.fn = forJest(asksForDone(parameters), (call) =>
      marked
        ? callback.run(test, call)
        : callback.standIn.through(
            () => registered.call(call.self),
            (self, leading) => callback.run(test, { ...call, self, leading }),
          ),
    );
  }

  private addAttemptHooks(root: Block): void {
    const { file, state } = this;
    const begin = ownEntry(root, 'beforeEach', () =>
      file.attempts.begin(file.tree.nodeOf(state.currentlyRunningTest!)),
    );
    const finish = ownEntry(root, 'afterEach', async () => {
      const test = state.currentlyRunningTest!;
      const errors = await file.attempts.finish(file.tree.nodeOf(test));
      test.errors.push(...errors.map((error) => [error, test.asyncError]));
    });
    // Jest's own first hook, which comes from another realm, would undo the mocks that `beforeTest` sets up.
    const first = root.hooks[0];
    root.hooks.splice(first && !(first.fn instanceof Function) ? 1 : 0, 0, begin);
    root.hooks.push(finish);
  }
}

/** The core times each step by itself. */
function ownEntry(parent: Block, type: string, fn: Fn): HookEntry {
  return { type, fn, parent, asyncError: new Error(), seenDone: false, timeout: NEVER };
}
