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
describe.each([1])('describe', () => {
  it('plain', () => {});
  it.each(...[[1]])('spread', (n) => {});
});
it.each([1])('wrapped', ((fn) => fn)((n) => {}));
it?.each([1])('optional', (n) => {});
const tables = { one: it.each([1]) };
tables.one('member', (n) => {});
for (const { n } of [{ n: 1 }]) it('in a loop', () => {});
[1].forEach((n = 1) => it.skip('in a callback', () => {}));
`;

/**
 * Vite's own source map has no entry for a call straight after a template, so without the plugin Vitest reports a
 * place in the compiled code. With it, Vitest reports the call's parenthesis in the source.
 */
const TEMPLATE_CALLS = { template: { line: 10, column: 2 }, 'template with a type': { line: 13, column: 8 } };

const swcSettings = [{}, { runPluginFirst: true }];

it.for([
  { name: 'Jest with Babel', run: babelJest, settings: [{}] },
  { name: 'Vitest with the Vite plugin', run: viteVitest, settings: [{}], corrected: TEMPLATE_CALLS },
  { name: 'Jest with SWC', run: swcJest, settings: swcSettings },
  { name: 'Jest with SWC and ES modules', run: swcJestWithModules, settings: swcSettings },
  { name: 'Vitest with SWC', run: swcVitest, settings: swcSettings },
])('$name reports the same locations as without the plugin', ({ run, settings, corrected = {} }) => {
  const files = { 'a.test.ts': EVERY_SHAPE };
  const expected = run(files, { withPlugin: false }).map((test) => ({
    ...test,
    location: corrected[test.title] ?? test.location,
  }));
  expect(expected.filter(({ location }) => location)).toHaveLength(15);
  for (const setting of settings)
    expect(run(files, { ...setting, options: { loops: true } })).toEqual(expected);
});
