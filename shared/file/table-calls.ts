/** The table calls of a file, each from `.each(rows)` to the end of the call that registers its tests. */
import type { Collection, TableSyntax, Tasks } from '../model/runner.js';
import type { Task } from '../model/task.js';
import { Capture, type Input } from '../rows/capture.js';
import type { Pairings, Table } from '../rows/table.js';
import type { Site } from '../util/site.js';

export interface TableCall {
  scope: Task | undefined;
  /** `undefined` for a stored function that turned out to be no table. */
  capture: Capture | undefined;
  markedSite?: Site | undefined;
  /** Set if its callback is watched. There is no table if the call was abandoned. */
  onEnd?(table?: Table): void;
}

export class TableCalls {
  /** Those of `describe` tables nest. */
  private readonly open: TableCall[] = [];

  constructor(
    private readonly runner: Collection & Tasks,
    private readonly syntax: TableSyntax,
    private readonly pairings: Pairings,
  ) {}

  /** A call that threw inside a `describe` callback stays open, and one that `?.` cut short was never begun. */
  get current(): TableCall | undefined {
    const scope = this.runner.currentScope();
    return this.open.findLast((call) => call.scope === scope);
  }

  begin(input: Input | undefined): void {
    const { runner } = this;
    this.open.push({
      scope: runner.currentScope(),
      capture: input && new Capture(runner, this.syntax, this.pairings, input),
    });
  }

  /** For `const cases = it.each(rows)`, which registers nothing yet. */
  endStored(): Input | undefined {
    return this.take()?.capture?.input;
  }

  end(site: Site, title: unknown): void {
    const { capture, markedSite, onEnd } = this.take() ?? {};
    const table = capture?.pair(site, title, markedSite);
    onEnd?.(table);
  }

  /** Called when the file is collected. */
  settle(): void {
    for (const { onEnd } of this.open.splice(0).reverse()) onEnd?.();
  }

  private take(): TableCall | undefined {
    const call = this.current;
    const [, ...abandoned] = call ? this.open.splice(this.open.lastIndexOf(call)) : [];
    for (const { onEnd } of abandoned.reverse()) onEnd?.();
    return call;
  }
}
