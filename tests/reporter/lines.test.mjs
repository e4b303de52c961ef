import { expect, it } from 'vitest';
import { rowLinesIn } from '../../reporter/lines/index.ts';

/** `@` stands before the table's call or the loop, and `//` ends each line on which one of its rows begins. */
function linesAndExpected(marked) {
  const lines = marked.split('\n');
  const line = lines.findIndex((each) => each.includes('@'));
  const found = rowLinesIn(
    marked.replace('@', ''),
    'a.test.ts',
  )(`${line + 1}:${lines[line].indexOf('@') + 1}`);
  return [found, lines.flatMap((each, at) => (each.endsWith('//') ? at + 1 : []))];
}

it.each([
  ['inline', `@it.each([\n [1, 2], //\n\n { //\n a: 1 },\n])('t', run);`],
  ['for a describe', `@describe.skip.for([\n 1, //\n 2, //\n] as const)('t', run);`],
  ['in a variable', `const rows: Row[] = [\n 1, //\n 2, //\n];\nexpect(rows);\n@it.each(rows)('t', run);`],
  [
    'in the nearest variable',
    `const rows = [\n1];\n{ const rows = [\n 2, //\n]; @it.each(rows)('t', run); }`,
  ],
  ['in a stored table', `const cases = it.each([\n 1, //\n]);\n@cases('t', run);`],
  [
    'in a member',
    `const all = Object.freeze({ bad: [\n1], good: [\n 2, //\n] });\n@it.each(all.good)('t', run);`,
  ],
  ['in a template', "@it.each`\n a | b\n ${1} | ${{ //\n }}\n ${3} | ${4} //\n`('t', run);"],
  ['in spread lists', `const more = [\n 1, //\n];\n@it.each([...more,\n 2, //\n])('t', run);`],
  ['before what cannot be counted', `@it.each([\n 1, //\n ...load(),\n 2,\n])('t', run);`],
  ['before what was pushed', `const a = [\n 1, //\n];\na.push(5);\n@it.each([...a,\n 2,\n])('t', run);`],
  ['behind a map', `const rows = [\n 1, //\n];\nrows.slice().sort();\n@it.each(rows.map(wrap))('t', run);`],
  ['for a loop', `const rows = [\n 1, //\n];\n@for (const [at, n] of rows.entries()) it('t', run);`],
  ['for forEach', `@[\n 1, //\n 2, //\n].forEach((n) => it('t', run));`],
  [
    'as entries',
    `const rows = {\n a: 1, //\n b: 2, //\n};\n@for (const row of Object.entries(rows)) it('t', run);`,
  ],
  ['as keys', `@for (const key in {\n a: 1, //\n}) it('t', run);`],
])('finds rows that are written %s', (_, code) => {
  const [found, expected] = linesAndExpected(code);
  expect(expected).not.toEqual([]);
  expect(found).toEqual(expected);
});

it.each([
  ['filtered', `@it.each([1, 2].filter(odd))('t', run);`],
  ['sorted in place', `const rows = [2, 1];\nrows.sort();\n@it.each(rows)('t', run);`],
  ['handed to a function', `const rows = [2, 1];\nshuffle(rows);\n@it.each(rows)('t', run);`],
  [
    'handed over as a member',
    `const all = { rows: [2, 1] };\nshuffle(all.rows);\n@it.each(all.rows)('t', run);`,
  ],
  ['assigned twice', `let rows = [1];\nif (ci) rows = [2];\n@it.each(rows)('t', run);`],
  ['a parameter', `const rows = [1];\nfunction suite(rows) { @it.each(rows)('t', run); }`],
  ['imported', `import { rows } from './rows';\n@it.each(rows)('t', run);`],
  ['one of two', `@(ci ? it.each([1]) : it.each([2]))('t', run);`],
  ['under keys that an object sorts', `@for (const row of Object.values({ 500: 1, 404: 2 })) it('t', run);`],
  ['run from the right', `@_([1, 2]).forEachRight((n) => it('t', run));`],
  ['made of themselves', `var a = [...b], b = [...a];\n@it.each(a)('t', run);`],
])('gives no line for rows that are %s', (_, code) => {
  expect(linesAndExpected(code)[0]).toEqual([]);
});
