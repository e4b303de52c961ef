/** What the plugin and the runtime add to whole runs. */
import { type Figure, interleave, ratioOf } from './figures.js';
import { MEMORY_PROBE, Project, type RunnerName } from './projects.js';

const ROWS = `const rows = Array.from({ length: 10000 }, (_, n) => ['platform ' + (n % 7), n, 'user']);\nlet device;\n`;
const BODY = '{ expect(device).toBeDefined(); }';

const PLAIN = `beforeEach(() => { device = 'platform' + 0; });
afterEach(() => { device = undefined; });
it.each(rows)('on %s %i', (platform, version, user) => ${BODY});`;

const ROW_HOOKS = `beforeEach((platform, version) => { device = platform + version; });
afterEach((platform) => { device = undefined; });
it.each(rows)('on %s %i', (platform, version, user) => ${BODY});`;

const WORKAROUND = `describe.each(rows)('on %s %i', (platform, version, user) => {
  beforeEach(() => { device = platform + version; });
  afterEach(() => { device = undefined; });
  it('works', () => ${BODY});
});`;

export function measureRows(runner: RunnerName): Figure[] {
  const project = (name: string, hasPlugin: boolean, suite: string): Project =>
    new Project(runner, name, hasPlugin, { 'rows.test.js': MEMORY_PROBE + ROWS + suite });
  const projects = [
    project('plain', false, PLAIN),
    project('ours', true, ROW_HOOKS),
    project('workaround', false, WORKAROUND),
  ];
  for (const warmUp of projects) warmUp.run();
  const [plain, ours, workaround] = interleave(
    27,
    projects.map((each) => () => each.run()),
  );

  const work = `${runner}, 10,000 rows with row hooks`;
  return [
    { work: `${work} / plain hooks: time`, ...ratioOf(ours!, plain!, 'seconds'), target: 1.05 },
    { work: `${work} / plain hooks: memory`, ...ratioOf(ours!, plain!, 'peak'), target: 1.1 },
    {
      work: `${work} / describe.each around one it: time`,
      ...ratioOf(ours!, workaround!, 'seconds'),
      target: 0.8,
    },
  ];
}

const ordinaryFile = (id: number): string => `import { beforeEach, describe, expect, it } from 'vitest';
${Array.from(
  { length: 4 },
  (_, block) => `describe('feature ${id}.${block}', () => {
  let items: number[];
  beforeEach(() => {
    items = [${id}, ${block}];
  });
  it('starts with two items', () => {
    expect(items).toHaveLength(2);
  });
  it.each([
    [1, 3],
    [2, 4],
    [3, 5],
  ])('grows by %i', (added: number, length: number) => {
    items.push(...Array(added).fill(0));
    expect(items).toHaveLength(length);
  });
});`,
).join('\n')}`;

export function measureColdRun(): Figure[] {
  const files = Object.fromEntries(
    Array.from({ length: 200 }, (_, id) => [`${id}.test.ts`, ordinaryFile(id)]),
  );
  const projects = [
    new Project('Vitest', 'cold-plain', false, files),
    new Project('Vitest', 'cold-ours', true, files),
  ];
  const [plain, ours] = interleave(
    5,
    projects.map((each) => () => (each.clearCaches(), each.run())),
  );
  return [
    {
      work: 'Vitest, a cold run of 200 files with tables / no plugin',
      ...ratioOf(ours!, plain!, 'seconds'),
      target: 1.1,
    },
  ];
}
