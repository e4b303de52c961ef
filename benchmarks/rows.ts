/** What the runtime adds to a run of 10,000 rows. */
import { compare, compareCpu } from './compare.js';
import type { Figure } from './figures.js';
import { PROBE_AFTER_TESTS, Project } from './projects.js';
import { jest, vitest } from './tools.js';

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

type Runner = 'Jest' | 'Vitest';

function projectOf(runner: Runner, name: string, suite: string): Project {
  const tool = (runner === 'Jest' ? jest : vitest)(suite === ROW_HOOKS);
  return new Project(`${runner}-${name}`, tool, { 'rows.test.js': PROBE_AFTER_TESTS + ROWS + suite });
}

export async function measureRows(runner: Runner): Promise<Figure[]> {
  const work = `${runner}, 10,000 rows: row hooks / plain hooks`;
  const time = await compare([projectOf(runner, 'ours', ROW_HOOKS), projectOf(runner, 'plain', PLAIN)], 30);
  return [
    { work, target: 1.05, ...time },
    { work: `${work}, memory`, target: 1.1, ...time.peak },
  ];
}

export async function measureWorkaround(runner: Runner): Promise<Figure[]> {
  const ours = projectOf(runner, 'ours', ROW_HOOKS);
  const time = await compareCpu([ours, projectOf(runner, 'workaround', WORKAROUND)], 8);
  return [{ work: `${runner}, 10,000 rows: row hooks / \`describe.each\``, target: 0.8, ...time }];
}
