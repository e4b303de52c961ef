/**
 * The step before a hook or a test, in a file where a shared value has a `timeout` of its own. The runners cannot
 * pause their timers, so the values are built before the timer starts. An adapter runs the step without a limit.
 */
import type { HookContext } from '../hooks/context.js';
import type { Hook } from '../hooks/hook.js';
import { BARE_CALL, Lookup } from '../hooks/lookup.js';
import type { Parameters } from '../hooks/parameters.js';
import type { Task } from '../model/task.js';
import type { Node } from '../rows/tree.js';

export class Ahead {
  /** What the function of each marked test asks for. */
  readonly bodies = new Map<Task, Parameters>();

  constructor(
    private readonly context: HookContext,
    private readonly nodeOf: (task: Task) => Node,
  ) {}

  /** Whether the hook needs the step. What a bare hook's wrapper supplies shows only in the call. */
  precedes({ state, isMarked, site, isPerTest, askers }: Hook): boolean {
    return state === 'row' && (isMarked || !site.isWrapped) && (isPerTest || askers.size > 0);
  }

  /** `task` is the test, or the `describe` for a once-per-row hook. */
  async ofHook(hook: Hook, task: Task): Promise<void> {
    const node = this.nodeOf(task);
    if (hook.kind === 'afterEach') this.context.attempts!.endBody(node);
    if (hook.isPerTest || hook.askers.has(node)) await this.build(node, hook.parameters, hook);
  }

  async ofTest(test: Task): Promise<void> {
    const parameters = this.bodies.get(test);
    if (parameters) await this.build(this.nodeOf(test), parameters);
  }

  /** It never fails. The hook or the test meets the same error when it asks. */
  private async build(node: Node, parameters: Parameters, hook?: Hook): Promise<void> {
    const { context } = this;
    const start = async (): Promise<unknown> =>
      new Lookup(context, node, parameters, BARE_CALL, hook?.askers.get(node)).startProviding();
    const { clock } = context;
    const building = clock && !node.children ? clock.outsideBody(node.task, start) : start();
    await context.attempts!.waitForTimedBuilds(building);
  }
}
