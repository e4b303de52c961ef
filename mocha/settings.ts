import type { Settings } from '../analysis/options.js';

/** In shared memory, because a set-up file may give options after the loader's thread has started. */
export class SharedSettings implements Settings {
  constructor(readonly flags: Uint8Array = new Uint8Array(new SharedArrayBuffer(2))) {}

  get bareHooks(): boolean {
    return this.flags[0] === 1;
  }

  get loops(): boolean {
    return this.flags[1] === 1;
  }

  set({ bareHooks, loops }: Settings): void {
    this.flags.set([Number(bareHooks), Number(loops)]);
  }
}
