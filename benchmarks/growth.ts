/** How the runtime's own share grows with ten times the rows, tables, hooks or loops. */
import { estimate, type Figure } from './figures.js';
import { PROBE_AFTER_TESTS, Project } from './projects.js';
import { repeatFor } from './rounds.js';
import { jest } from './tools.js';

interface Shape {
  tables: number;
  loops: number;
  rows: number;
  hooks: number;
}

interface Profile {
  nodes: { id: number; callFrame: { url: string } }[];
  samples: number[];
}

function projectOf(name: string, { tables, loops, rows, hooks }: Shape, hasPlugin: boolean): Project {
  const suite = [
    PROBE_AFTER_TESTS,
    `const rows = Array.from({ length: ${rows} }, (_, n) => n);\n`,
    `beforeEach((${hasPlugin ? 'n' : ''}) => {});\n`.repeat(hooks),
    `it.each(rows)('row %i', (n) => {});\n`.repeat(tables),
    `for (const n of rows) it('row ' + n, () => {});\n`.repeat(loops),
  ];
  return new Project(name, jest(hasPlugin, { loops: loops > 0 }), { 'a.test.js': suite.join('') });
}

/** Its part of a profile's samples, because it is far smaller than the noise in the time of a whole run. */
async function timeInRuntime(project: Project): Promise<number> {
  const { cpu } = await project.run({
    nodeFlags: ['--cpu-prof', '--cpu-prof-interval=500', '--cpu-prof-name=run.cpuprofile'],
  });
  const { nodes, samples } = JSON.parse(project.read('run.cpuprofile')) as Profile;
  const ours = new Set(
    nodes.filter(({ callFrame }) => callFrame.url.includes('/each-hooks/dist/')).map(({ id }) => id),
  );
  return (cpu * samples.filter((id) => ours.has(id)).length) / samples.length;
}

async function prepare(name: string, shape: Shape): Promise<{ ours: Project; addedHeap: number }> {
  async function heapOf(project: Project): Promise<number> {
    // This fills the cache, so that no compiler is in the heap afterwards.
    await project.run();
    return (await project.run({ nodeFlags: ['--expose-gc'] })).heap;
  }
  const ours = projectOf(`${name}-ours`, shape, true);
  const heaps = await Promise.all([ours, projectOf(`${name}-plain`, shape, false)].map(heapOf));
  return { ours, addedHeap: heaps[0]! - heaps[1]! };
}

const SHAPES: Record<keyof Shape, Shape> = {
  rows: { tables: 1, loops: 0, rows: 1000, hooks: 2 },
  tables: { tables: 200, loops: 0, rows: 2, hooks: 2 },
  hooks: { tables: 1, loops: 0, rows: 200, hooks: 20 },
  loops: { tables: 0, loops: 200, rows: 2, hooks: 2 },
};

export async function measureGrowth(grown: keyof Shape): Promise<Figure[]> {
  const shape = SHAPES[grown];
  const small = await prepare(grown, shape);
  const large = await prepare(`${grown}-tenfold`, { ...shape, [grown]: shape[grown] * 10 });
  const rounds = await repeatFor(5, async () => {
    const [a, b] = await Promise.all([timeInRuntime(large.ours), timeInRuntime(small.ours)]);
    return a / b;
  });
  const work = `The runtime, ${(shape[grown] * 10).toLocaleString('en')} ${grown} / ${shape[grown].toLocaleString('en')}`;
  return [
    { work, target: 11, ...estimate(rounds) },
    { work: `${work}, memory`, target: 11, ...estimate([large.addedHeap / small.addedHeap]) },
  ];
}
