/** Places in the user's source, and errors that point at them. */
import { type List, parseSignature } from './signature.js';

export class EachHooksError extends Error {
  constructor(message: string) {
    super(`each-hooks: ${message}`);
  }
}
EachHooksError.prototype.name = 'EachHooksError';

type Callee = (...args: never[]) => unknown;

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

  private get frames(): string[] {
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

/** A table, hook or `withArgs` call, from the `line:column (signature)` that a transform recorded. */
export class Site extends Caller {
  readonly line: number;
  readonly column: number;
  readonly signature: List | undefined;

  constructor(
    text: string,
    /** Identifies the transformed module that holds the call. */
    readonly source: object,
    callee: Callee,
  ) {
    super(callee);
    const [, line, column, signature] = /^(\d+):(\d+) ?(.*)/s.exec(text)!;
    this.line = Number(line);
    this.column = Number(column);
    this.signature = signature ? parseSignature(signature) : undefined;
  }

  isIn(path: string): boolean {
    const { file } = this;
    return file !== '' && path.replaceAll('\\', '/').endsWith(file);
  }

  override toString(): string {
    return `${this.file}:${this.line}:${this.column}`;
  }
}
