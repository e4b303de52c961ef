/** A test callback marked `withArgs`: its row comes by position, and its further parameters by name. */
import type { TestFile } from '../file.js';
import { type Call, Lookup } from '../hooks/lookup.js';
import { Parameters } from '../hooks/parameters.js';
import { type Marked, notCalledByRunner } from '../marked.js';
import type { Task } from '../model.js';
import { createStandIn, type StandIn } from '../stand-in.js';

export class MarkedCallback {
  readonly standIn: StandIn;

  constructor(
    private readonly file: TestFile,
    readonly marked: Marked,
  ) {
    file.noteParameters(this.parametersAfter(0));
    this.standIn = createStandIn((self, row) => this.callOutsideTest(self, row));
  }

  /** `call.leading` is the row. */
  run(test: Task, call: Call): unknown {
    const { fn, site } = this.marked;
    const parameters = this.parametersAfter(call.leading.length);
    const lookup = new Lookup(this.file, this.file.tree.nodeOf(test), parameters, call);
    if (lookup.missing) throw site.error(lookup.describeMissing(`${this}`));
    parameters.assertNamed(site, this);
    return lookup.call(fn);
  }

  toString(): string {
    return `the test callback at ${this.marked.site}`;
  }

  parametersAfter(count: number): Parameters {
    const { site } = this.marked;
    // After a row, a rest parameter gets what is left of it, as in any callback.
    return Parameters.of(site, count, count > 0);
  }

  /** The callback of a `describe` table has a row, but no test to look further names up for. */
  private callOutsideTest(self: unknown, row: unknown[]): unknown {
    const { fn, site } = this.marked;
    if (this.file.isCollected) throw notCalledByRunner(site);
    const required = this.parametersAfter(row.length).asks.find(({ optional }) => !optional);
    if (!required) return fn.apply(self, row);
    throw site.error(
      `the describe callback at ${site} asks for "${required.name}" beyond its row. ` +
        'Only hooks and tests get parameters by name.',
    );
  }
}
