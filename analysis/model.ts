/** What the analysis gives its hosts: a description of a file, and the edits that record it. */
import type * as t from '@babel/types';
import type { Call, FunctionNode, LoopStatement } from './syntax.js';

export interface Description {
  tables: Table[];
  hooks: Hook[];
  listedHooks: ListedHook[];
  marked: Marked[];
  /** Empty without the option `loops`. */
  loops: Loop[];
  /** The calls that look as if they declare a test, and may run more than once. */
  declared: Call[];
  /** Whether its path, its globals or its imports are a test's. */
  looksLikeTestCode: boolean;
  hasInSourceTests: boolean;
  /** Whether it imports or requires each-hooks. */
  importsPackage: boolean;
  /** What its syntax and its globals show, if anything. */
  format: ModuleFormat | undefined;
  /** The names in use that start with `_`, as all that the edits add do. */
  takenNames: ReadonlySet<string>;
}

export type ModuleFormat = 'module' | 'commonjs';

/** An argument that should be a function, and what is inside its wrappers. */
export interface Callback {
  argument: t.Node;
  /** The expression inside the wrappers, or `argument` where there is none. */
  inner: t.Node;
  /** The function that `inner` is, names or marks. */
  fn: FunctionNode | undefined;
  /** Whether `inner` is a call of `withArgs` or `withValues`. */
  isMarked: boolean;
}

/** The `it.each(rows)` of a table. */
export interface Origin {
  call: Call | t.TaggedTemplateExpression;
  method: 'each' | 'for';
  /** The only argument. A template has none, and neither has what a compiler made of one. */
  rows: t.Node | undefined;
  /** The function that the call stands in. */
  holder: t.Node | undefined;
}

export interface Table {
  /** The call that takes the title. */
  call: Call;
  /** Several if the callee is a choice, or a variable with several values. */
  origins: Origin[];
  title: t.Node | undefined;
  /** The one whose function can be read, or else every argument that may be a function. */
  callbacks: Callback[];
}

export interface Hook {
  call: Call;
  /** Such as `beforeEach` or `before`. A helper has none. */
  name: string | undefined;
  callback: Callback;
  /** Whether the function is one that the file also calls itself. */
  isCalled: boolean;
  /** Whether the source leaves open that the callee is not the runner's. */
  isInDoubt: boolean;
  /** Whether it is in doubt, and the file can compare the function. */
  isNamed: boolean;
  /** Whether a helper passes its own parameter on, as in `(fn) => beforeEach(fn)`. */
  isPassedOn: boolean;
  /** Where `callback` has no function: the one that it was probably made of. No row can reach that. */
  unreadFn: FunctionNode | undefined;
}

/** A hook whose function is somewhere in a list, as in `beforeEach(...list)`. No row can reach it. */
export interface ListedHook {
  call: Call;
  list: t.Node;
}

export type Marker = 'withArgs' | 'withValues';

/** A `withArgs` without `fn` is an error. */
export interface Marked {
  call: Call;
  marker: Marker;
  fn: FunctionNode | undefined;
}

export type Loop = StatementLoop | CallbackLoop;

interface AnyLoop {
  /** The head as a list of parameters. */
  patterns: t.Node[];
  /** What the head binds or assigns. */
  names: string[];
  /** What is looped over, unless the loop counts or takes keys. */
  rows: t.Node | undefined;
  /** Whether the source shows a test in it. Otherwise only running it can tell. */
  showsTests: boolean;
}

export interface StatementLoop extends AnyLoop {
  type: 'statement';
  node: LoopStatement;
  /** The loop with its labels. */
  labelled: t.Node;
  body: t.Node;
}

export interface CallbackLoop extends AnyLoop {
  type: 'callback';
  node: Call;
  /** The argument that is `fn` or names it. */
  callback: t.Node;
  /** `undefined` if it is made elsewhere. */
  fn: FunctionNode | undefined;
  /** The object of a method that may be someone else's, as in `pool.map(fn)`. */
  receiver: t.Node | undefined;
  /** The function's own. `undefined` if it is no declaring code, and so keeps its text. */
  awaits: t.AwaitExpression[] | undefined;
}

/** `helper` is a name from `Plan.helpers`; `_loop` and `_item` stand for those in `Plan.locals`. */
export type Edit =
  /** `helper(node, ...extra)`. A variable in `extra` is copied. */
  | { type: 'wrap'; node: t.Node; helper: string; extra: (string | t.Identifier)[] }
  /** The template or the arguments pass through the runtime: `it.each(...helper`a`)`. */
  | { type: 'spread'; node: Origin['call']; helper: string }
  /** `(helper(callee), node)`, which keeps the callee, and so the test's location. */
  | { type: 'reuse'; node: Call; helper: string; callee: t.Expression }
  /** `{ const _loop = helper(site); try { node } finally { _loop.end(); } }` */
  | { type: 'loop'; node: t.Node; helper: string; site: string }
  /** `{ _loop.next({ ...names }); node }` */
  | { type: 'next'; node: t.Node; names: string[] }
  /** `_loop.over(node)` */
  | { type: 'over'; node: t.Node }
  /** The function's body starts with `const _item = helper({ ...names });`. */
  | { type: 'bind'; node: FunctionNode; helper: string; names: string[] }
  /** `_item.resume(await _item.pause(argument))` */
  | { type: 'await'; node: t.AwaitExpression };

export interface Plan {
  /** Those of one node are from the inside out. */
  edits: Edit[];
  /** The runtime's functions that the edits call, sorted, with the variables that hold them. */
  helpers: [method: string, name: string][];
  locals: { forFile: string; loop: string; item: string };
  /** The names that bare hooks take, or `*` if the file marks a function or may call `extend`. */
  asks: string | undefined;
  format: ModuleFormat;
}
