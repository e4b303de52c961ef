import type * as model from '../model.js';
import type { Site } from '../site.js';
import { withoutUnderscores } from '../spelling.js';
import { isObject } from '../values.js';
import { namesOf } from './names.js';

export type Method = 'each' | 'for';

export class Table implements model.Table {
  readonly rows: Row[] = [];
  /** Why its tasks have no rows, when the runner did not register one task for each. */
  problem: string | undefined;
  private allNames: Set<string> | undefined;

  constructor(
    readonly site: Site,
    readonly template: string | undefined,
    /** The `describe` that holds it; `undefined` at the top level. */
    readonly scope: model.Task | undefined,
    readonly method: Method,
    /** The site of a marked callback, whose parameters beyond the row are looked up and so are no names. */
    readonly markedSite: Site | undefined,
    private readonly headings: readonly string[],
  ) {}

  /** The names of any of its rows. With no rows, those that the source shows. */
  get names(): ReadonlySet<string> {
    if (this.allNames) return this.allNames;
    const names = new Set(this.headings.map(withoutUnderscores));
    const blank = (): model.Names =>
      namesOf(this.markedSite ?? this.site, [], this.method === 'for' ? 1 : Infinity);
    const distinct = this.rows.filter((row, at) => at === 0 || !row.isShapedLike(this.rows[at - 1]!));
    for (const row of distinct.length > 0 ? distinct : [{ names: blank() }]) {
      for (const name of row.names.keys()) names.add(withoutUnderscores(name));
    }
    return (this.allNames = names);
  }
}

export class Row implements model.Row {
  constructor(
    readonly table: Table,
    readonly index: number,
    readonly values: readonly unknown[],
    readonly isTest: boolean,
    private readonly passesDone: boolean,
  ) {}

  /** Whether it is sure to have no name that the other lacks. An object brings its own keys. */
  isShapedLike(other: Row): boolean {
    const { values, passesDone } = this;
    const mayHaveKeys = values.length === 1 && isObject(values[0]);
    return !mayHaveKeys && values.length === other.values.length && passesDone === other.passesDone;
  }

  /** Built on each use: to keep them for every row would cost more memory than to build them costs time. */
  get names(): model.Names {
    const { table, values } = this;
    const slots = table.markedSite || table.method === 'for' ? values.length : Infinity;
    return namesOf(
      table.markedSite ?? table.site,
      values,
      slots,
      this.passesDone ? values.length : undefined,
    );
  }
}
