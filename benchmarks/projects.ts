/** Projects that run under a real tool, and what one run of them costs. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stage } from '../scripts/stage.js';

export type Files = Record<string, string>;

export interface Tool {
  /** Node's arguments. */
  command: string[];
  config: Files;
  /** The path of another Node than this one. */
  node?: string;
}

export interface Cost {
  /** In seconds: user and system time of the tool and all its processes. */
  cpu: number;
  wall: number;
  /** In bytes, from a memory probe: the peak resident size, and the heap after a collection. */
  peak: number;
  heap: number;
}

const SCRATCH = resolve('.tmp/benchmarks');

/** Puts the built package where every project finds it. */
export function install(): void {
  stage(SCRATCH);
  // Without this, Vitest takes the reporter from the repository above, and compiles it as source.
  writeFileSync(join(SCRATCH, 'package.json'), '{}');
}

const PROBE = `() => {
  const peak = process.resourceUsage().maxRSS * 1024;
  globalThis.gc?.();
  const memory = { peak, heap: process.memoryUsage().heapUsed };
  process.getBuiltinModule('fs').writeFileSync('memory.json', JSON.stringify(memory));
}`;

/** Goes first in a suite, and measures the process that runs its tests. */
export const PROBE_AFTER_TESTS = `afterAll(${PROBE});\n`;
/** For Node's `--require`, and measures the tool's own process. */
export const PROBE_AT_EXIT = `process.on('exit', ${PROBE});\n`;

/** Node cannot read the CPU time of a child, and Bash's `time` can. */
const TIMED = `TIMEFORMAT='%3R %3U %3S'; { time "$@" > output.txt 2>&1; } 2> time.txt`;

export class Project {
  readonly folder: string;
  private readonly command: string[];
  private readonly node: string;

  constructor(name: string, { command, config, node = process.execPath }: Tool, files: Files) {
    this.folder = join(SCRATCH, name);
    this.command = command;
    this.node = node;
    rmSync(this.folder, { recursive: true, force: true });
    mkdirSync(this.folder, { recursive: true });
    const all = { 'package.json': '{}', 'memory.json': '{}', ...config, ...files };
    for (const [file, text] of Object.entries(all)) writeFileSync(join(this.folder, file), text);
  }

  read(file: string): string {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  clearCaches(): void {
    rmSync(join(this.folder, 'node_modules'), { recursive: true, force: true });
  }

  /** `launcher` is a command that runs Node, such as `taskset`. A run that ends with another code is an error. */
  async run({ launcher = [] as string[], nodeFlags = [] as string[], exitCode = 0 } = {}): Promise<Cost> {
    // tsx keeps its cache in the temporary folder, and `clearCaches` has to reach it.
    const TMPDIR = join(this.folder, 'node_modules/.tmp');
    mkdirSync(TMPDIR, { recursive: true });
    const command = [...launcher, this.node, ...nodeFlags, ...this.command];
    const child = spawn('bash', ['-c', TIMED, 'bash', ...command], {
      cwd: this.folder,
      // ts-jest and Mocha look for a package from their own folder, and the staged one is not above that.
      env: { ...process.env, TMPDIR, LC_NUMERIC: 'C', NODE_PATH: join(SCRATCH, 'node_modules') },
      stdio: 'ignore',
    });
    const [status] = await once(child, 'exit');
    if (status !== exitCode)
      throw new Error(`${this.folder} failed:\n${this.read('output.txt').slice(-3000)}`);
    const [wall, user, system] = this.read('time.txt').split(' ').map(Number) as [number, number, number];
    return { cpu: user + system, wall, ...JSON.parse(this.read('memory.json')) } as Cost;
  }
}
