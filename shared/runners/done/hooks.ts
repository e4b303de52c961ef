/** The functions that Jest and Mocha call in place of a hook. `currentTask` gives the test or `describe` that it is for. */
import type { RegisteredHook } from '../../file/registered-hooks.js';
import type { TestFile } from '../../file/test-file.js';
import { wrappersOwn } from '../../hooks/bare.js';
import type { Call, Task } from '../../model/task.js';
import { type Action, standInFor } from '../../util/stand-in.js';
import type { Fn } from '../../util/values.js';
import { asksForDone, callLikeRunner, type Done, forRunner } from './call.js';

export function bindRowHook(file: TestFile, registered: RegisteredHook, currentTask: () => Task): Fn {
  const { hook, path, received } = registered;
  const wantsDone = asksForDone(hook.parameters);
  if (received.given === path.standIn) {
    return forRunner(hook.fn, wantsDone, (call) =>
      file.runHook(hook, currentTask(), call, () => hook.fn.call(call.self)),
    );
  }

  return function () {
    const task = currentTask();
    let ourDone: Done | undefined;
    const arrive: Action = (self, args) => {
      const done = doneAmong(args, ourDone, path.standIn);
      const fromWrapper = without(args, done);
      const run = forRunner(hook.fn, wantsDone || Boolean(done), (call) =>
        file.runHook(hook, task, { ...call, fromWrapper }, () => {
          // As written, the function has the `done` and is to call it.
          if (done) call.own('done');
          return hook.fn.apply(self, args);
        }),
      );
      return done ? run.call(self, done) : callLikeRunner(run, self);
    };
    const outer = (): unknown => callLikeRunner(received.given as Fn, this, (done) => (ourDone = done));
    const relay = (): unknown => file.relayHook(registered, task, outer, arrive);
    if (!hook.isMarked || !hook.isPerTest) return relay();
    if (hook.kind === 'afterEach') file.attempts.endBody(file.nodeOf(task));
    return file.provideAhead(hook.parameters, task, relay);
  };
}

/** For a hook that is no row hook but may earn a warning. The runner calls it just as it would without us. */
export function observeHook(file: TestFile, registered: RegisteredHook, currentTask: () => Task): Fn {
  const { hook, received } = registered;
  const given = received.given as Fn;
  return standInFor(given, (self, runnersArgs) => {
    const task = currentTask();
    const arrive: Action = (innerSelf, args) => {
      const fromWrapper = without(args, runnersArgs[0]);
      const call: Call = {
        self: innerSelf,
        leading: [],
        fromWrapper,
        own: () => undefined,
        holderOf: () => undefined,
      };
      return file.runHook(hook, task, call, () => hook.fn.apply(innerSelf, args));
    };
    return file.relayHook(registered, task, () => given.apply(self, runnersArgs), arrive);
  });
}

/** A wrapper that takes `done` passes it on, or one of its own to a function whose length asks for it. */
function doneAmong(args: unknown[], ourDone: Done | undefined, standIn: Fn): Done | undefined {
  if (!ourDone || args.includes(ourDone)) return ourDone;
  return args.length === 1 && typeof args[0] === 'function' && standIn.length > 0
    ? (args[0] as Done)
    : undefined;
}

const without = (args: unknown[], done: unknown): unknown[] => wrappersOwn(args, (value) => value === done);
