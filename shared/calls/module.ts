/** What the calls of one transformed module share. */
import { type Callee, Site } from '../util/site.js';
import { UnsupportedRunner } from './unsupported.js';

export class Module {
  private readonly sites = new Map<string, Site>();
  private unsupportedRunner: UnsupportedRunner | undefined;

  /** For when there is no current file. */
  get unsupported(): UnsupportedRunner {
    return (this.unsupportedRunner ??= new UnsupportedRunner());
  }

  /** `callee` is the function that the module called, which tells its place from the stack. */
  siteOf(text: string, callee: Callee): Site {
    let site = this.sites.get(text);
    if (!site) this.sites.set(text, (site = new Site(text, this, callee)));
    return site;
  }
}
