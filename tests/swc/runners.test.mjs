import { expect, it } from 'vitest';
import { swcJest, swcJestWithModules, swcVitest } from '../transform/runners.mjs';

it.for([
  { name: 'Jest', run: swcJest },
  { name: 'Jest with ES modules', run: swcJestWithModules },
  { name: 'Vitest', run: swcVitest },
])('$name loads the runtime in a file without import or export', ({ run }) => {
  const code = `it.each([1])('row', (n?: number) => expect(sites).toEqual(['1:1 (n?)']));`;
  expect(run({ 'a.test.ts': code })).toMatchObject([{ title: 'row', status: 'passed' }]);
});

it('leaves jest.mock hoisted above imports', () => {
  const files = {
    'clock.js': 'export const now = () => "real";',
    'global.test.js': `import { now } from './clock';
      jest.mock('./clock', () => ({ now: () => 'mocked' }));
      it.each([now()])('global: %s', (time) => expect(sites).toEqual(['3:7 (time)']));`,
    'script.test.js': `const { now } = require('./clock');
      jest.mock('./clock', () => ({ now: () => 'mocked' }));
      it.each([now()])('script: %s', (time) => expect(sites).toEqual(['3:7 (time)']));`,
  };
  const titles = swcJest(files).map(({ title }) => title);
  expect(titles.sort()).toEqual(['global: mocked', 'script: mocked']);
});

it('keeps a CommonJS helper with a table importable as a whole', () => {
  const files = {
    'helper.js': 'exports.register = () => it.each([1])("helped", (n) => expect(sites).toHaveLength(1));',
    'a.test.js': 'import helper from "./helper"; helper.register();',
  };
  expect(swcJest(files)).toMatchObject([{ title: 'helped', status: 'passed' }]);
});
