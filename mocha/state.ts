import type { Settings } from '../analysis/options.js';

/** What Mocha is doing: loading files, running a `before` hook, which may still declare tests, or anything else. */
const PHASES = ['loading', 'before', 'testing'] as const;
export type Phase = (typeof PHASES)[number];

const [BARE_HOOKS, LOOPS, PHASE, ASKS, IMPORT_HOOKS, KNOWN_MODULE] = [0, 1, 2, 3, 4, 5];

/** What the loader's thread has to know of Mocha's. It is in shared memory, because it changes after that thread starts. */
export class State {
  constructor(readonly memory: Uint8Array = new Uint8Array(new SharedArrayBuffer(4096))) {}

  get settings(): Settings {
    return { bareHooks: this.memory[BARE_HOOKS] === 1, loops: this.memory[LOOPS] === 1 };
  }

  set settings({ bareHooks, loops }: Settings) {
    this.memory[BARE_HOOKS] = Number(bareHooks);
    this.memory[LOOPS] = Number(loops);
  }

  get phase(): Phase {
    return PHASES[this.memory[PHASE]!]!;
  }

  set phase(phase: Phase) {
    this.memory[PHASE] = PHASES.indexOf(phase);
  }

  /** Whether a file so far may have a row hook or an extension. */
  get asks(): boolean {
    return this.memory[ASKS] === 1;
  }

  set asks(asks: boolean) {
    this.memory[ASKS] = Number(asks);
  }

  /** How often our import hook has been registered. Only the latest registration acts. */
  get importHooks(): number {
    return this.memory[IMPORT_HOOKS]!;
  }

  set importHooks(count: number) {
    this.memory[IMPORT_HOOKS] = count;
  }

  /** The URL of the latest file that was found to be an ES module by its syntax. */
  get knownModule(): string {
    return String.fromCharCode(...this.memory.subarray(KNOWN_MODULE, this.memory.indexOf(0, KNOWN_MODULE)));
  }

  set knownModule(url: string) {
    this.memory.set(Buffer.from(`${url.length < 4000 ? url : ''}\0`), KNOWN_MODULE);
  }
}
