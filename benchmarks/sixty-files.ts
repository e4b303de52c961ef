/** What a project pays for each test file: sixty files of four small tables, with warm caches. */
import { compareCpu } from './compare.js';
import type { Figure } from './figures.js';
import { type Block, withLoop, withTable } from './files.js';
import { Project, type Tool } from './projects.js';
import { jest, mocha, vitest } from './tools.js';

interface Side {
  hasPlugin?: boolean;
  hasRowHook?: boolean;
  hasReporter?: boolean;
}

interface Runner {
  name: string;
  tool: (hasPlugin: boolean, options: { hasReporter?: boolean }) => Tool;
  block: Block;
  /** For a suite with tables and no row hook. */
  target: number;
  seconds: number;
}

const withoutTypes: Block = (id, hasRowHook) => withTable(id, hasRowHook).replace(/: number(?:\[\])?/g, '');

const RUNNERS = {
  Jest: { name: 'Jest', tool: jest, block: withoutTypes, target: 1.03, seconds: 30 },
  Vitest: { name: 'Vitest', tool: vitest, block: withoutTypes, target: 1.05, seconds: 45 },
  Mocha: { name: 'Mocha', tool: mocha, block: withLoop, target: 1.15, seconds: 8 },
} satisfies Record<string, Runner>;

const KINDS = {
  tables: { work: '60 files / no plugin', ours: { hasPlugin: true }, baseline: {} },
  hooks: {
    work: '60 files with a row hook in each / plain hooks',
    ours: { hasPlugin: true, hasRowHook: true },
    baseline: {},
  },
  reporter: {
    work: '60 files with the reporter / without',
    ours: { hasPlugin: true, hasReporter: true },
    baseline: { hasPlugin: true },
  },
} satisfies Record<string, { work: string; ours: Side; baseline: Side }>;

async function measure(runner: Runner, kind: keyof typeof KINDS): Promise<Figure[]> {
  function projectOf(name: string, { hasPlugin = false, hasRowHook = false, hasReporter }: Side): Project {
    const files = Array.from({ length: 60 }, (_, file) => [
      `${file}.test.js`,
      [1, 2, 3, 4].map((at) => runner.block(`${file}.${at}`, hasRowHook && at === 1)).join('\n'),
    ]);
    const folder = `files-${kind}-${runner.name.replace(/\W+/g, '-')}-${name}`;
    return new Project(folder, runner.tool(hasPlugin, { hasReporter }), Object.fromEntries(files));
  }
  const { work, ours, baseline } = KINDS[kind];
  const time = await compareCpu([projectOf('ours', ours), projectOf('plain', baseline)], runner.seconds);
  return [{ work: `${runner.name}, ${work}`, target: kind === 'tables' ? runner.target : 1.08, ...time }];
}

export const measureFiles = (runner: keyof typeof RUNNERS, kind: keyof typeof KINDS): Promise<Figure[]> =>
  measure(RUNNERS[runner], kind);

/** Before Node 22.15 an import hook needs a thread of its own, so ES modules are measured on Node 24. */
export async function measureFilesOnNode24(): Promise<Figure[]> {
  const node = process.env.NODE_24;
  if (!node) {
    console.error('Mocha with ES modules is left out. To measure it, set NODE_24 to the path of a Node 24.');
    return [];
  }
  function tool(hasPlugin: boolean): Tool {
    const { command, config } = mocha(hasPlugin);
    return { node, command, config: { ...config, 'package.json': '{ "type": "module" }' } };
  }
  const block: Block = (id, hasRowHook) =>
    (id.endsWith('.1') ? "import assert from 'node:assert';\n" : '') +
    withLoop(id, hasRowHook).replace(/.*require\(.*\n/, '');
  return measure({ ...RUNNERS.Mocha, name: 'Mocha, ES modules on Node 24', tool, block }, 'tables');
}
