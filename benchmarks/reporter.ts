/** What the reporters add to a run. The tests are empty, which is the worst case for a ratio. */
import type { Report } from '../reporter/format/report.js';
import { compare, type Pair } from './compare.js';
import { estimate, type Figure } from './figures.js';
import { PROBE_AT_EXIT, Project } from './projects.js';
import { jest, vitest } from './tools.js';

function pairOf(name: string, tool: typeof vitest, rows: number): Pair {
  const suite = `const user = (id) => ({ name: 'ann', token: 'key-' + (id % 50) });
const rows = Array.from({ length: ${rows} }, (_, id) => [id % 850 ? 'web' : 'ios', id, user(id)]);
it.each(rows)('logs in on %s as %i', (platform, id, user) => {});`;
  const files = { 'rows.test.js': suite, 'probe.cjs': PROBE_AT_EXIT };
  return [
    new Project(`${name}-ours`, tool(true, { hasReporter: true }), files),
    new Project(`${name}-plain`, tool(true), files),
  ];
}

function checkReport([ours]: Pair, rows: number): void {
  const { tables } = JSON.parse(ours.read('each-hooks-report/report.json')) as Report;
  if (tables[0]?.rows.length !== rows) throw new Error(`The report does not have ${rows} rows.`);
}

export async function measureReporter(runner: 'Jest' | 'Vitest'): Promise<Figure[]> {
  const pair = pairOf(`${runner}-reporter`, runner === 'Jest' ? jest : vitest, 10_000);
  const time = await compare(pair, 25);
  checkReport(pair, 10_000);
  return [{ work: `${runner}, 10,000 rows: with the reporter / without`, target: 1.1, ...time }];
}

export async function measureReporterMemory(): Promise<Figure[]> {
  const pair = pairOf('reporter-memory', jest, 100_000);
  const nodeFlags = ['--require', './probe.cjs'];
  const [ours, plain] = await Promise.all(pair.map((project) => project.run({ nodeFlags })));
  checkReport(pair, 100_000);
  const work = 'Jest, 100,000 rows: with the reporter / without, memory';
  return [{ work, target: 1.3, ...estimate([ours!.peak / plain!.peak]) }];
}
