/** Places in the user's source, and errors that point at them. */
import { EachHooksError } from './errors.js';
import { type List, parseSignature } from './signature.js';

export type Callee = (...args: never[]) => unknown;

/**
 * The place that called `callee`. Transformed code holds no path, so the file comes from the stack.
 * Errors reuse that frame, which each runner maps back to the source in its own way.
 */
export class Caller {
  private readonly trace: { stack?: unknown };

  constructor(callee: Callee) {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 1;
    if (Error.captureStackTrace) Error.captureStackTrace((this.trace = {}), callee);
    else this.trace = new Error();
    Error.stackTraceLimit = limit;
  }

  get frames(): string[] {
    const { stack } = this.trace;
    return typeof stack === 'string' ? stack.split('\n').filter((line) => /:\d+:\d+\)?$/.test(line)) : [];
  }

  /** With forward slashes. In a browser it may be relative to the project's root. */
  get file(): string {
    const frame = this.frames[0] ?? '';
    const place = frame.endsWith(')')
      ? frame.slice(frame.indexOf('(') + 1)
      : frame.replace(/^\s*at |^[^/]*@/, '');
    const path = place.replace(/^async /, '').replace(/:\d+:\d+\)?$/, '');
    const inUrl = /^(?:file|https?):\/\/[^/]*(?:\/@fs)?(?:\/(?=\w:))?([^?]*)/.exec(path)?.[1];
    return (inUrl === undefined ? path : decodeURIComponent(inUrl)).replaceAll('\\', '/');
  }

  error(message: string): Error {
    const error = new EachHooksError(message);
    const { frames } = this;
    if (frames.length > 0) error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n');
    return error;
  }
}

/** A table, loop, hook or `withArgs` call, from the `line:column flags (signature)` that a transform recorded. */
export class Site extends Caller {
  readonly line: number;
  readonly column: number;
  /** The function is inside a wrapper, as in `fakeAsync(fn)`. */
  readonly isWrapped: boolean;
  /** The file also calls the function itself. */
  readonly isCalledDirectly: boolean;
  /** The function is not written at the call, as in `beforeEach(helpers.prepare)`, so no row can reach it. */
  readonly isUnread: boolean;
  /** The callee has no hook's name, as in `prepare(fn)`. */
  readonly isHelper: boolean;
  /** The function has a name by which the file can compare it, and the callee may not be the runner's. */
  readonly isNamed: boolean;
  /** A loop with a test or a `describe` written in its body. */
  readonly holdsTests: boolean;
  /** A callback loop that counts only if its method is that of an array, a set or a map. */
  readonly needsBuiltin: boolean;
  /** A `for (;;)` loop, which has variables but no item. */
  readonly isCounted: boolean;
  /** A loop whose head or callback has a pattern. */
  readonly destructures: boolean;
  private parameters: string | List | undefined;

  constructor(
    text: string,
    /** Identifies the transformed module that holds the call. */
    readonly source: object,
    callee: Callee,
  ) {
    super(callee);
    const [, line, column, flags = '', signature = ''] = /^(\d+):(\d+)([^(]*)(.*)/s.exec(text)!;
    this.line = Number(line);
    this.column = Number(column);
    this.parameters = signature || undefined;
    this.destructures = /[{[]/.test(signature);
    this.isWrapped = flags.includes('wrapped');
    this.isCalledDirectly = flags.includes('called');
    this.isUnread = flags.includes('unread');
    this.isHelper = flags.includes('helper');
    this.isNamed = flags.includes('named');
    this.holdsTests = flags.includes('tests');
    this.needsBuiltin = flags.includes('builtin');
    this.isCounted = flags.includes('counted');
  }

  /** Parsed on first use, which never comes in a file that only has tables. */
  get signature(): List | undefined {
    if (typeof this.parameters === 'string') this.parameters = parseSignature(this.parameters);
    return this.parameters;
  }

  isIn(path: string): boolean {
    const { file } = this;
    return file !== '' && path.replaceAll('\\', '/').endsWith(file);
  }

  override toString(): string {
    return `${this.file}:${this.line}:${this.column}`;
  }
}
