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

function run(project: Project, isCold: boolean, launcher?: string[]): Promise<Cost> {
  if (isCold) project.clearCaches();
  return project.run({ launcher });
}

/** Each side goes first in turn. */
const roundsOf = (
  pair: Pair,
  seconds: number,
  runBoth: (pair: Project[]) => Promise<Cost[]>,
): Promise<Cost[][]> =>
  repeatFor(seconds, async (index) =>
    index % 2 ? (await runBoth(pair.toReversed())).reverse() : runBoth(pair),
  );

/**
 * From runs that share one core at the same time. They take turns every few milliseconds, so whatever slows the
 * machine slows both alike.
 */
export async function compareCpu(pair: Pair, seconds: number, { isCold = false } = {}): Promise<Estimate> {
  const oneCore = launcherOnOneCore();
  if (!isCold) await Promise.all(pair.map((project) => project.run()));
  const together = (both: Project[]): Promise<Cost[]> =>
    Promise.all(both.map((project) => run(project, isCold, oneCore)));
  return ratioOf(await roundsOf(pair, seconds, together), 'cpu');
}

/** Adds wall time and memory, from runs that have the machine to themselves. Each kind gets half of `seconds`. */
export async function compare(pair: Pair, seconds: number, { isCold = false } = {}): Promise<Comparison> {
  const cpu = await compareCpu(pair, seconds / 2, { isCold });
  const apart = await roundsOf(pair, seconds / 2, async ([first, second]) => [
    await run(first!, isCold),
    await run(second!, isCold),
  ]);
  return { ...cpu, wall: ratioOf(apart, 'wall'), peak: ratioOf(apart, 'peak') };
}
