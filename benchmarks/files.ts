/** What the plugins add to a run of ordinary test files: one with warm caches, or many with none. */
import { compare, compareCpu } from './compare.js';
import type { Figure } from './figures.js';
import { Project, type Tool } from './projects.js';
import { eslint, mocha, tsJest, vitest } from './tools.js';

/** A block of four tests. With the plugin its hook takes a row name, so a run that transformed nothing fails. */
export type Block = (id: string, hasRowHook: boolean) => string;

const hookOf = (hasRowHook: boolean, type: string): string =>
  hasRowHook
    ? `beforeEach((added${type} = 0) => {\n    items = [1, 2];\n    expected = added;\n  });`
    : `beforeEach(() => {\n    items = [1, 2];\n  });`;

export const withTable: Block = (id, hasRowHook) => `describe('feature ${id}', () => {
  let items: number[], expected: number;
  ${hookOf(hasRowHook, ': number')}
  it('starts with two items', () => {
    expect(items).toHaveLength(2);
  });
  it.each([
    [1, 3],
    [2, 4],
    [3, 5],
  ])('grows by %i', (added: number, length: number) => {
    items.push(...Array(${hasRowHook ? 'expected' : 'added'}).fill(0));
    expect(items).toHaveLength(length);
  });
});
`;

export const withLoop: Block = (id, hasRowHook) => `describe('feature ${id}', () => {
  const assert = require('node:assert');
  let items, expected;
  ${hookOf(hasRowHook, '')}
  it('starts with two items', () => {
    assert.strictEqual(items.length, 2);
  });
  for (const [added, length] of [
    [1, 3],
    [2, 4],
    [3, 5],
  ]) {
    it(\`grows by \${added}\`, () => {
      items.push(...Array(${hasRowHook ? 'expected' : 'added'}).fill(0));
      assert.strictEqual(items.length, length);
    });
  }
});
`;

interface Suite {
  name: string;
  tool: (hasPlugin: boolean) => Tool;
  count: number;
  block: Block;
  /** In each file. */
  blocks?: number;
  extension?: string;
}

function pairOf({ name, tool, count, block, blocks = 4, extension = 'ts' }: Suite): [Project, Project] {
  function projectOf(hasPlugin: boolean): Project {
    const files = Array.from({ length: count }, (_, file) => [
      `${file}.test.${extension}`,
      Array.from({ length: blocks }, (_, at) => block(`${file}.${at + 1}`, hasPlugin)).join('\n'),
    ]);
    return new Project(`${name}-${hasPlugin ? 'ours' : 'plain'}`, tool(hasPlugin), Object.fromEntries(files));
  }
  return [projectOf(true), projectOf(false)];
}

const cold = async (work: string, seconds: number, suite: Suite): Promise<Figure> => ({
  work,
  target: 1.1,
  ...(await compare(pairOf(suite), seconds, { isCold: true })),
});

export async function measureOneFile(): Promise<Figure[]> {
  const time = await compare(
    pairOf({ name: 'one-file', tool: vitest, count: 1, block: withTable, blocks: 1 }),
    30,
  );
  return [{ work: 'Vitest, one file with a row hook / no plugin', target: 1.05, ...time }];
}

/** CPU time alone, because one round takes a minute. */
export async function measureTsJest(): Promise<Figure[]> {
  const pair = pairOf({ name: 'ts-jest', tool: tsJest, count: 200, block: withTable });
  const time = await compareCpu(pair, 50, { isCold: true });
  return [{ work: 'ts-jest, 200 files, cold / no plugin', target: 1.1, ...time }];
}

export async function measureMocha(): Promise<Figure[]> {
  const inLanguage = (language: string, extension: 'js' | 'ts'): Promise<Figure> =>
    cold(`Mocha, 200 ${language} files, cold / no plugin`, 10, {
      name: `mocha-${extension}`,
      tool: (hasPlugin) => mocha(hasPlugin, { extension }),
      count: 200,
      block: withLoop,
      extension,
    });
  return [await inLanguage('JavaScript', 'js'), await inLanguage('TypeScript', 'ts')];
}

export const measureEslint = async (): Promise<Figure[]> => [
  await cold('ESLint, 200 files: with our rules / without', 25, {
    name: 'eslint',
    tool: eslint,
    count: 200,
    // Both sides lint the same text. Its hooks are marked, as the rules ask.
    block: (id) =>
      (id.endsWith('.1') ? "import { withArgs } from 'each-hooks';\n" : '') +
      withTable(id, true).replace(/beforeEach\((.*?\n {2}\})\);/s, 'beforeEach(withArgs($1));'),
  }),
];
