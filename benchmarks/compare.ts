/** Compares the runs of two projects. */
import { spawnSync } from 'node:child_process';
import { type Estimate, estimate } from './figures.js';
import type { Cost, Project } from './projects.js';
import { repeatFor } from './rounds.js';

export type Pair = [ours: Project, baseline: Project];

export interface Comparison extends Estimate {
  wall: Estimate;
  /** Needs a memory probe in both projects. */
  peak: Estimate;
}

/** Empty where there is no `taskset`, as on macOS. */
function launcherOnOneCore(): string[] {
  const { stdout } = spawnSync('taskset', ['-cp', String(process.pid)], { encoding: 'utf8' });
  const core = /\d+$/.exec(stdout?.trim() ?? '')?.[0];
  return core ? ['taskset', '-c', core] : [];
}

const ratioOf = (rounds: Cost[][], key: keyof Cost): Estimate =>
  estimate(rounds.map(([ours, baseline]) => ours![key] / baseline![key]));

/**
 * CPU time comes from runs that share one core at the same time. They take turns every few milliseconds, so
 * whatever slows the machine slows both alike. Wall time and memory come from runs that have the machine to
 * themselves. Each kind gets half of `seconds`.
 */
export async function compare(pair: Pair, seconds: number, { isCold = false } = {}): Promise<Comparison> {
  function run(project: Project, launcher?: string[]): Promise<Cost> {
    if (isCold) project.clearCaches();
    return project.run({ launcher });
  }

  /** Each side goes first in turn. */
  async function round(index: number, runBoth: (pair: Project[]) => Promise<Cost[]>): Promise<Cost[]> {
    return index % 2 ? (await runBoth(pair.toReversed())).reverse() : runBoth(pair);
  }

  const oneCore = launcherOnOneCore();
  if (!isCold) await Promise.all(pair.map((project) => project.run()));
  const together = await repeatFor(seconds / 2, (index) =>
    round(index, (both) => Promise.all(both.map((project) => run(project, oneCore)))),
  );
  const apart = await repeatFor(seconds / 2, (index) =>
    round(index, async ([first, second]) => [await run(first!), await run(second!)]),
  );
  return { ...ratioOf(together, 'cpu'), wall: ratioOf(apart, 'wall'), peak: ratioOf(apart, 'peak') };
}
