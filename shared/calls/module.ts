/** What the calls of one transformed module share. */
import type { Callee as Receiver } from '../file/callee.js';
import { SUPPORTED } from '../runners/index.js';
import type * as unsupported from '../runners/unsupported.js';
import { loadPart } from '../util/realm.js';
import { type Callee, Site } from '../util/site.js';
import { withoutUnderscores } from '../util/spelling.js';

export class Module {
  /** What the call that is about to be made goes to, unless the source shows that it is the runner's. */
  receiver: Receiver | undefined;
  private readonly sites = new Map<string, Site>();
  private unsupportedRunner: unsupported.UnsupportedRunner | undefined;

  constructor(
    /** The version of the calls that it makes. */
    readonly format: number,
    /** The names that its bare hooks take, or `*` if it may have a marked function or an extension. */
    private readonly asks: readonly string[],
  ) {}

  /** For when there is no current file. `undefined` if no hook of the module could be given a wrong argument. */
  get unsupported(): unsupported.UnsupportedRunner | undefined {
    if (this.asks.length === 0) return undefined;
    const { UnsupportedRunner } = loadPart<typeof unsupported>('unsupported');
    return (this.unsupportedRunner ??= new UnsupportedRunner(SUPPORTED));
  }

  takeReceiver(): Receiver | undefined {
    const { receiver } = this;
    this.receiver = undefined;
    return receiver;
  }

  asksBeyond(ownNames: ReadonlySet<string>): boolean {
    return this.asks.some((name) => isBeyond(ownNames, name));
  }

  /** `callee` is the function that the module called, which tells its place from the stack. */
  siteOf(text: string, callee: Callee): Site {
    let site = this.sites.get(text);
    if (!site) this.sites.set(text, (site = new Site(text, this, callee)));
    return site;
  }
}

/** Whether a parameter of that spelling may be a row name: it is a name, and none of the runner's. */
export function isBeyond(ownNames: ReadonlySet<string>, spelling: string): boolean {
  const name = withoutUnderscores(spelling);
  return name !== '' && !ownNames.has(name);
}
