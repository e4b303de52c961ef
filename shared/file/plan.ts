/** Where each hook of a collected file goes. An adapter applies this, and decides nothing. */
import type { Hook } from '../hooks/hook.js';
import type { HookKind, Task } from '../model/task.js';
import type { Node } from '../rows/tree.js';
import type { RegisteredHook } from './hook-path.js';
import type { HookRunner } from './runner.js';

/** Once-per-row hooks from outside a `describe` row, which become hooks of that row. */
export interface Addition {
  scope: Task;
  kind: HookKind;
  /** The array method that puts `hooks`, in this order, into the scope's list for that kind. */
  method: 'unshift' | 'push';
  hooks: RegisteredHook[];
}

export interface Plan {
  /** The runner holds a stand-in that has turned out to be needless, and gets the user's function back. */
  restored: RegisteredHook[];
  /** These stay in their places, and their calls go to `FileHooks`. */
  connected: RegisteredHook[];
  added: Addition[];
}

export function placeHooks(all: readonly RegisteredHook[], runner: HookRunner): Plan {
  const connected = all.filter(({ hook }) => hook.state !== 'plain');
  return {
    restored: all.filter(
      ({ hook, path, received }) => hook.state === 'plain' && received.given === path.standIn,
    ),
    connected,
    added: (['aroundAll', 'beforeAll', 'afterAll'] as const).flatMap((kind) =>
      additions(connected, kind, runner),
    ),
  };
}

/** They run around the row's own hooks: the outer ones first before it, and last after it. */
function additions(connected: readonly RegisteredHook[], kind: HookKind, runner: HookRunner): Addition[] {
  const isAtEnd = kind === 'afterAll' && !runner.reversesAfterHooks;
  const inOrder = connected
    .filter(({ hook }) => hook.kind === kind && hook.scopes)
    .sort((a, b) => (depthOf(a.hook) - depthOf(b.hook)) * (isAtEnd ? -1 : 1));
  const byRow = new Map<Node, RegisteredHook[]>();
  for (const registered of inOrder) {
    const { scopes, home } = registered.hook;
    for (const row of scopes!.keys())
      if (row !== home) byRow.set(row, [...(byRow.get(row) ?? []), registered]);
  }
  return [...byRow]
    .filter(([row]) => hasTestToRun(row, runner))
    .map(([{ task }, hooks]) => ({ scope: task, kind, method: isAtEnd ? 'push' : 'unshift', hooks }));
}

export function hasTestToRun(scope: Node, runner: HookRunner): boolean {
  for (const test of scope.tests()) if (runner.willRun(test.task)) return true;
  return false;
}

const depthOf = (hook: Hook): number => hook.home.lineage.length;
