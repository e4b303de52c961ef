/** Projects that run under a real runner, and what one run of them costs. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export type RunnerName = 'Jest' | 'Vitest';

export interface Cost {
  seconds: number;
  /** Of the process that ran the tests, in bytes: its peak resident size, and its heap after a collection. */
  peak: number;
  heap: number;
}

export const SCRATCH = resolve('.tmp/benchmarks');

/** Goes first in a suite whose memory is measured. */
export const MEMORY_PROBE = `afterAll(() => {
  const peak = process.resourceUsage().maxRSS * 1024;
  globalThis.gc();
  process.getBuiltinModule('fs').writeFileSync('memory.json', JSON.stringify({ peak, heap: process.memoryUsage().heapUsed }));
});\n`;

function configOf(runner: RunnerName, hasPlugin: boolean): Record<string, string> {
  if (runner === 'Jest') {
    return {
      'jest.config.json': JSON.stringify({ verbose: false, cacheDirectory: '<rootDir>/node_modules/.cache' }),
      'babel.config.json': JSON.stringify({ plugins: hasPlugin ? ['each-hooks/babel-plugin'] : [] }),
    };
  }
  const plugin = hasPlugin ? "[(await import('each-hooks/vite-plugin')).default()]" : '[]';
  const test = "{ globals: true, execArgv: ['--expose-gc'], reporters: [['default', { summary: false }]] }";
  return { 'vitest.config.mjs': `export default { plugins: ${plugin}, test: ${test} };` };
}

export class Project {
  readonly folder: string;

  constructor(
    private readonly runner: RunnerName,
    name: string,
    hasPlugin: boolean,
    files: Record<string, string>,
  ) {
    this.folder = join(SCRATCH, `${runner}-${name}`);
    rmSync(this.folder, { recursive: true, force: true });
    mkdirSync(this.folder, { recursive: true });
    const all = { 'package.json': '{}', 'memory.json': '{}', ...configOf(runner, hasPlugin), ...files };
    for (const [file, text] of Object.entries(all)) writeFileSync(join(this.folder, file), text);
  }

  clearCaches(): void {
    rmSync(join(this.folder, 'node_modules'), { recursive: true, force: true });
  }

  run(nodeFlags: string[] = []): Cost {
    const command =
      this.runner === 'Jest'
        ? [resolve('node_modules/jest/bin/jest.js'), '--runInBand']
        : [resolve('node_modules/vitest/vitest.mjs'), 'run'];
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--expose-gc', ...nodeFlags, ...command],
      {
        cwd: this.folder,
        encoding: 'utf8',
        maxBuffer: Infinity,
      },
    );
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`${this.folder} failed:\n${stdout}${stderr}`);
    return { seconds, ...JSON.parse(readFileSync(join(this.folder, 'memory.json'), 'utf8')) } as Cost;
  }
}
