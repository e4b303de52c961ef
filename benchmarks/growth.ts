/** How the runtime's own share grows with ten times the rows, tables or hooks. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Figure, interleave, ratioOf } from './figures.js';
import { MEMORY_PROBE, Project } from './projects.js';

interface Shape {
  tables: number;
  rows: number;
  hooks: number;
}

interface Profile {
  nodes: { id: number; callFrame: { url: string } }[];
  samples: number[];
  timeDeltas: number[];
}

function suiteOf({ tables, rows, hooks }: Shape, hasRowHooks: boolean): string {
  const hook = `beforeEach((${hasRowHooks ? 'n' : ''}) => {});\n`;
  const table = `it.each(rows)('row %i', (n) => {});\n`;
  return `${MEMORY_PROBE}const rows = Array.from({ length: ${rows} }, (_, n) => n);\n${hook.repeat(hooks)}${table.repeat(tables)}`;
}

/** From a profile, because the share is far smaller than the noise in the time of a whole run. */
function timeInRuntime({ folder }: Project): number {
  const { nodes, samples, timeDeltas } = JSON.parse(
    readFileSync(join(folder, 'run.cpuprofile'), 'utf8'),
  ) as Profile;
  const ours = new Set(
    nodes.filter(({ callFrame }) => callFrame.url.endsWith('runtime.js')).map(({ id }) => id),
  );
  return samples.reduce((sum, id, index) => (ours.has(id) ? sum + timeDeltas[index]! : sum), 0);
}

function shareOf(name: string, shape: Shape): () => { time: number; memory: number } {
  const plain = new Project('Jest', `${name}-plain`, false, { 'a.test.js': suiteOf(shape, false) });
  const ours = new Project('Jest', name, true, { 'a.test.js': suiteOf(shape, true) });
  // With warm caches, so that no compiler is in the heap.
  plain.run();
  ours.run();
  const memory = ours.run().heap - plain.run().heap;
  return () => {
    ours.run(['--cpu-prof', '--cpu-prof-interval=200', '--cpu-prof-name=run.cpuprofile']);
    return { time: timeInRuntime(ours), memory };
  };
}

const SHAPES: [keyof Shape, Shape][] = [
  ['rows', { tables: 1, rows: 2000, hooks: 2 }],
  ['tables', { tables: 300, rows: 2, hooks: 2 }],
  ['hooks', { tables: 1, rows: 200, hooks: 30 }],
];

export function measureGrowth(): Figure[] {
  return SHAPES.flatMap(([grown, shape]) => {
    const tenfold = { ...shape, [grown]: shape[grown] * 10 };
    const [small, large] = interleave(3, [shareOf(grown, shape), shareOf(`${grown}-tenfold`, tenfold)]);
    return (['time', 'memory'] as const).map((key) => ({
      work: `ten times the ${grown}: the runtime's ${key}`,
      ...ratioOf(large!, small!, key),
      target: 11,
    }));
  });
}
