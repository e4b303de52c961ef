import { expect, it } from 'vitest';
import { babelJest, swcJest, swcJestWithModules, swcVitest, viteVitest } from './runners.mjs';

const EVERY_SHAPE = `
it.each([1])('array', (n: number) => {});
  it.skip
    .each<number>([
      1,
    ])('over several lines', (n) => {});
it.each\`
  n
  \${1}
\`('template', ({ n }) => {});
it.concurrent.each<{ n: number }>\`
  n
  \${1}\`('template with a type', (row) => {});
const { length } = '🎉'; (it as any)['each']([1])('computed', (n) => {});
const stored = it.each([1]);
const storedTemplate = it.each\`
  n
  \${1}
\`;
stored('stored', (n) => {});
storedTemplate('stored template', ({ n }) => {});
(length ? it : it.skip).each([1])('either', (n) => {});
(stored as any)('cast', (n) => {});
describe.each([1])('describe', () => {
  it('plain', () => {});
  it.each(...[[1]])('spread', (n) => {});
});
`;

const swcSettings = [{}, { runPluginFirst: true }];

it.for([
  { name: 'Jest with Babel', run: babelJest, settings: [{}] },
  { name: 'Vitest with the Vite plugin', run: viteVitest, settings: [{}] },
  { name: 'Jest with SWC', run: swcJest, settings: swcSettings },
  { name: 'Jest with SWC and ES modules', run: swcJestWithModules, settings: swcSettings },
  { name: 'Vitest with SWC', run: swcVitest, settings: swcSettings },
])('$name reports the same locations as without the plugin', ({ run, settings }) => {
  const files = { 'a.test.ts': EVERY_SHAPE };
  const expected = run(files, { withPlugin: false });
  expect(expected.filter(({ location }) => location)).toHaveLength(11);
  for (const setting of settings) expect(run(files, setting)).toEqual(expected);
});
