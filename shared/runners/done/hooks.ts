/** The functions that Jest and Mocha call in place of a hook. */
import type { FileHooks } from '../../file/file-hooks.js';
import type { RegisteredHook } from '../../file/hook-path.js';
import { wantsRow, wrappersOwn } from '../../hooks/bare.js';
import type { Task } from '../../model/task.js';
import type { Action } from '../../util/stand-in.js';
import type { Fn } from '../../util/values.js';
import { asksForDone, callLikeRunner, type Done, forRunner } from './call.js';

const nothing = (): undefined => undefined;

/** `currentTask` gives the test or `describe` that a call is for. */
export function connectHook(hooks: FileHooks, registered: RegisteredHook, currentTask: () => Task): Fn {
  const { hook, path, received } = registered;
  if (hook.state !== 'row') return passThrough(hooks, registered, currentTask);
  if (received.given === path.standIn) {
    return forRunner(hook.fn, asksForDone(hook.parameters), (call) =>
      hooks.runHook(hook, currentTask(), call, () => hook.fn.call(call.self)),
    );
  }

  return function () {
    const task = currentTask();
    let ourDone: Done | undefined;
    const outer = (): unknown => callLikeRunner(received.given as Fn, this, (done) => (ourDone = done));
    const arrive = arrival(hooks, registered, task, () => ourDone);
    const relay = (): unknown => hooks.relayHook(registered, task, outer, arrive);
    if (!hook.isMarked || !hook.isPerTest) return relay();
    if (hook.kind === 'afterEach') hooks.attempts?.endBody(hooks.nodeOf(task));
    return hooks.provideAhead(hook.parameters, task, relay);
  };
}

/** For a hook that may be none of ours. The runner's `done`, result and errors go through as they are. */
function passThrough(hooks: FileHooks, registered: RegisteredHook, currentTask: () => Task): Fn {
  const given = registered.received.given as Fn;
  function relay(outer: () => unknown, done?: () => Done): unknown {
    const task = currentTask();
    return hooks.relayHook(registered, task, outer, arrival(hooks, registered, task, done ?? nothing));
  }
  if (given.length === 0) {
    return function () {
      return relay(() => callLikeRunner(given, this));
    };
  }
  return function (runnersDone) {
    let result: unknown;
    let end: () => void;
    // The hook lasts until it calls `done`, and may call the function at any time before that.
    const ended = new Promise<void>((resolve) => (end = resolve));
    const done: Done = (...args) => (end(), (runnersDone as Done)(...args));
    relay(
      () => ((result = given.call(this, done)), ended),
      () => done,
    );
    return result;
  };
}

/** What happens when a wrapper or a helper's hook calls the stand-in. `outerDone` gives the `done` that it has got. */
function arrival(
  hooks: FileHooks,
  { hook, path }: RegisteredHook,
  task: Task,
  outerDone: () => Done | undefined,
): Action {
  return (self, args) => {
    const done = doneAmong(args, outerDone(), path.standIn);
    const fromWrapper = wrappersOwn(hook, args, (value) => value === done);
    const asWritten = (): unknown => hook.fn.apply(self, args);
    const plainCall = { self, leading: [], fromWrapper, own: nothing, holderOf: nothing };
    if (!hook.isMarked && !wantsRow(hook, plainCall) && (hook.isPerTest || hooks.nodeOf(task) === hook.home))
      return hooks.runHook(hook, task, plainCall, asWritten);

    const run = forRunner(hook.fn, asksForDone(hook.parameters) || Boolean(done), (call) =>
      // As written, the function has the `done` and is to call it.
      hooks.runHook(hook, task, { ...call, fromWrapper }, () => (done && call.own('done'), asWritten())),
    );
    return done ? run.call(self, done) : callLikeRunner(run, self);
  };
}

/** A wrapper that takes `done` passes it on, or one of its own to a function whose length asks for it. */
function doneAmong(args: unknown[], ourDone: Done | undefined, standIn: Fn): Done | undefined {
  if (!ourDone || args.includes(ourDone)) return ourDone;
  return args.length === 1 && typeof args[0] === 'function' && standIn.length > 0
    ? (args[0] as Done)
    : undefined;
}
