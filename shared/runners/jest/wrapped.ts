/** Plain tests whose marked callback is inside a wrapper. zone.js puts one around every test. */
import type { MarkedCallback } from '../../file/table-calls.js';
import type { TestFile } from '../../file/test-file.js';
import { parametersAfterRow } from '../../hooks/marked-callback.js';
import { type Marked, markedOf, notCalledByRunner } from '../../hooks/marked.js';
import type { Task } from '../../model/task.js';
import { Relay } from '../../util/relay.js';
import { type Action, standInFor } from '../../util/stand-in.js';
import { asksForDone, callLikeRunner, forRunner } from '../done/call.js';
import type { Block, Test } from './internals.js';

export class WrappedTests {
  /** Where the next test would go when each function was marked. That test may be the one that it is an argument of. */
  private readonly places = new Map<Marked, [Block, number]>();
  private readonly bound = new Map<Marked, { test: Test; relay: Relay }>();

  constructor(private readonly file: TestFile) {}

  note(marked: Marked, block: Block): void {
    this.places.set(marked, [block, block.children.length]);
  }

  /** `callbacks` has every test of a table. */
  install(tests: readonly Test[], callbacks: ReadonlyMap<Task, MarkedCallback | undefined>): void {
    const accountedFor = new Set([
      ...this.file.registeredHooks.all.map(({ hook }) => hook.site),
      ...tests.map((test) => (markedOf(test.fn) ?? callbacks.get(test)?.marked)?.site),
    ]);
    const byTest = new Map<Test, Marked>();
    for (const [marked, [block, index]] of this.places) {
      const next = block.children[index];
      if (next?.type === 'test' && !accountedFor.has(marked.site)) byTest.set(next, marked);
    }
    for (const [test, marked] of byTest)
      if (!callbacks.has(test) && !markedOf(test.fn)) this.bind(test, marked);
  }

  call(marked: Marked, self: unknown, args: unknown[]): unknown {
    const bound = this.bound.get(marked);
    const [running, another] = this.file.runner.runningTests();
    const action = bound && running === bound.test && !another && bound.relay.actionFor(undefined);
    if (!action) throw notCalledByRunner(marked.site);
    return action(self, args);
  }

  private bind(test: Test, marked: Marked): void {
    const { file } = this;
    const given = test.fn;
    const parameters = parametersAfterRow(marked, 0);
    const relay = new Relay(file.runner.builtin);
    this.bound.set(marked, { test, relay });
    file.attempts.expect(parameters.asks);
    const arrive: Action = (self, leading) =>
      callLikeRunner(
        forRunner(marked.fn, asksForDone(parameters), (call) =>
          file.runMarkedCallback(marked, test, { ...call, leading }),
        ),
        self,
      );
    // A module may export marked functions that this file never uses, and nothing must be built for those.
    const mayBuildAhead = given.length === 0 && marked.site.isIn(file.runner.path);
    test.fn = standInFor(given, (self, args) => {
      const wrapper = (): unknown => relay.through(test, () => given.apply(self, args), arrive);
      return mayBuildAhead ? file.provideAhead(parameters, test, wrapper) : wrapper();
    });
  }
}
