/** The shared values of one run of a `beforeAll` or `afterAll` hook. */
import { readerOf } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import { assertNoTie, type Offer, offersOf } from './offers.js';
import type { Request } from './providers.js';
import type { Registry } from './registry.js';
import { argsAt, lackedName } from './shared-args.js';
import { type Sharing, sharingOf } from './shared-by.js';
import type { SharedValues } from './shared-values.js';

export class BlockAsker {
  private readonly wanted = new Map<string, { sharing: Sharing; offers: Offer[] }>();
  private building: Promise<Map<string, unknown>> | undefined;

  /** Takes those of `requests` that a shared provider answers in `block`. */
  constructor(
    readonly block: Node,
    requests: readonly Request[],
    registry: Registry,
    private readonly sharedValues: SharedValues,
  ) {
    for (const { name, type } of requests) {
      const offers = readerOf(block.names, name) ? [] : offersOf(registry.at(block), name, type, undefined);
      const sharing = offers[0] && sharingOf(offers[0].provider);
      if (sharing) this.wanted.set(name, { sharing, offers });
    }
  }

  /** The row names that its values are shared by. */
  get rowNames(): string[] {
    return [...this.wanted.values()].flatMap(({ sharing }) => sharing.names);
  }

  has({ name }: Request): boolean {
    return this.wanted.has(name);
  }

  /** For the top levels of two files, which have only the worker's values in common. */
  hasValuesOf(other: BlockAsker): boolean {
    return [...this.wanted].every(
      ([name, { sharing }]) => sharing.scope === 'worker' && sharing === other.wanted.get(name)?.sharing,
    );
  }

  /** Why there is no one value for all of the block, in words that follow the hook's name. */
  problem(): string | undefined {
    for (const [name, { sharing }] of this.wanted) {
      for (const rowName of sharing.names.filter((other) => !readerOf(this.block.names, other))) {
        const why = sharing.defaults.has(rowName)
          ? conflictIn(this.block, sharing, rowName)
          : 'No describe row gives it that name.';
        if (!why) continue;
        return (
          `asks for "${name}", which is shared by "${rowName}". ${why} ` +
          'Use describe.each to run it once for each value, or a hook that runs for each test.'
        );
      }
    }
    return undefined;
  }

  /** Keeps the values open until the hook has run. */
  hold(): void {
    for (const { sharing } of this.wanted.values()) this.sharedValues.expect(sharing, this);
  }

  /** Once only, so that a build that has failed ahead of the hook is not tried again. */
  build(): Promise<Map<string, unknown>> {
    return (this.building ??= this.buildAll());
  }

  async serve(run: (values: ReadonlyMap<string, unknown>) => unknown): Promise<unknown> {
    try {
      return await run(await this.build());
    } finally {
      this.building = undefined;
      this.sharedValues.release(this);
    }
  }

  private async buildAll(): Promise<Map<string, unknown>> {
    const values = new Map<string, unknown>();
    // The `afterAll` of the row before may have been the last to need its values.
    await this.sharedValues.closeUnneeded();
    for (const [name, { sharing, offers }] of this.wanted) {
      assertNoTie(offers);
      values.set(name, await this.sharedValues.get(sharing, offers[0]!, { asker: this }));
    }
    return values;
  }
}

function conflictIn(block: Node, sharing: Sharing, name: string): string | undefined {
  for (const test of block.tests()) {
    // A test whose row cannot be told gets that error itself.
    if (test.lineage.some(({ unpaired }) => unpaired) || lackedName(sharing, test) !== undefined) continue;
    if (!Object.is(argsAt(sharing, test)[name], sharing.defaults.get(name)))
      return `The default does not serve it, because "${test.title}" has another value.`;
  }
  return undefined;
}
