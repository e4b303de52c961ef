// Every function outside declaring code has the same text after a transform.
import { parse } from '@babel/parser';
import { types } from '@babel/core';
import { describe, expect, it } from 'vitest';
import { generateSuites, renderFiles } from '../generated/bystanders/suites.mjs';
import { fixtures } from '../support/fixtures.mjs';
import { transforms } from './transforms.mjs';

const options = { loops: true };

/** Each function's text in source order, with its name and the text of the callee that it is given to. */
function functionsIn(code, filename) {
  const plugins = [
    ...(/\.tsx?$/.test(filename) ? ['typescript'] : []),
    ...(/\.ts$/.test(filename) ? [] : ['jsx']),
  ];
  const textOf = ({ start, end }) => code.slice(start, end).replace(/\s+/g, ' ');
  const functions = [];
  const ast = parse(code, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    plugins: [...plugins, 'decorators'],
  });
  types.traverse(ast, (node, ancestors) => {
    if (!types.isFunction(node)) return;
    const parent = ancestors.at(-1).node;
    const name = (node.id ?? node.key ?? parent.id ?? parent.key)?.name;
    functions.push({ text: textOf(node), name, callee: parent.callee && textOf(parent.callee) });
  });
  return functions;
}

/** The texts of the functions that `isOutside` picks, and that the plugin's output lacks. */
function changedBy(run, file, isOutside) {
  const [without, output] = [run({ ...file, options: null }), run(file)];
  const outside = functionsIn(without, file.filename).filter((fn) => isOutside(fn, without));
  const kept = functionsIn(output, file.filename).map(({ text }) => text);
  const lacks = ({ text }) => !kept.includes(text) || !kept.splice(kept.indexOf(text), 1);
  return { count: outside.length, changed: outside.filter(lacks).map(({ text }) => text), output };
}

const RUNNERS_WORD =
  /\b(?:[xf]?(?:it|test|describe)\w*|context|specify|each|for(?=['"]|[(`])|before\w*|after\w*|with(?:Args|Values|Test))\b/;

/** By the text alone, so that it shares nothing with the analysis: no word of a runner, and no way to be called early. */
const isPlainlyOutside = ({ text, name, callee = '' }, code) =>
  !RUNNERS_WORD.test(text) &&
  !/describe|context|suite|each(?:Right)?$|map$|forOwn|everyOne|times/i.test(callee) &&
  !(name && code.split(RegExp(`\\b${name}[()]`)).length > (text.includes(`${name}(`) ? 2 : 1));

/** Code that the transforms would edit, if it stood in declaring code. */
const LURES = [
  'for (const os of all) visit(os);',
  'for (let os = 0; os < 2; os++) on("click", () => os);',
  'all.forEach(({ os = 1 }) => visit(os));',
  'all.map(async (os) => visit(await os));',
  '_.each(all, (os) => visit(os));',
  'prepare((os) => os);',
  'promise.then((os) => resolve(os));',
  'router.beforeEach((os) => os);',
  'router.afterEach(guard);',
  'Logger.for(page)(`user ${id}`, data);',
  'form.withValues(({ os }) => os);',
  'for (const test of all) test(os, 0);',
  'for (const os of all) describeNode(os, depth);',
  'for (const suite of all) suite.print("title");',
];

/** Places that are no declaring code. The function there starts with a call of `outside`. */
const PLACES = [
  (body) => `it('a', () => { ${body} });`,
  (body) => `it.each([1])('a', (os) => page.evaluate(() => { ${body} }));`,
  (body) => `it('a', fakeAsync(function () { ${body} }));`,
  (body) => `beforeEach((os) => { ${body} });`,
  (body) => `describe('a', () => { afterAll(() => { ${body} }); });`,
  (body, name) => `function ${name}() { ${body} } it('a', () => ${name}());`,
  (body, name) => `const ${name} = () => { ${body} }; ${name}(); it('a', () => page.evaluate(${name}));`,
  (body, name) => `function ${name}() { ${body} } const ${name}Text = \`(\${${name}})()\`;`,
  (body, name) => `export function ${name}() { ${body} }`,
  (body, name) => `class ${name} { ${name}() { ${body} } }`,
  (body, name) => `class ${name} { ${name}() { ${body} } } imported.${name}();`,
  (body, name) => `const ${name} = { get value() { ${body} } };`,
  (body) => `page.addInitScript(() => { ${body} });`,
  (body) => `const [] = await pool.map(() => { ${body} });`,
  (body) => `for (const os of all) page.on(os, () => { ${body} });`,
  (body) => `jest.mock('a', () => { ${body} });`,
  (body, name) => `vi.mock('a', () => ${name}()); function ${name}() { ${body} } ${name}();`,
];

describe.for(transforms)('$name', ({ run }) => {
  it('keeps the text of such functions in the fixtures', () => {
    const results = fixtures
      .filter(({ error, output }) => !error && output)
      .map((fixture) => changedBy(run, fixture, isPlainlyOutside));
    expect(results.flatMap(({ changed }) => changed)).toEqual([]);
    expect(results.reduce((sum, { count }) => sum + count, 0)).toBeGreaterThan(200);
  });

  it('keeps the text of each lure in each place', () => {
    const pairs = PLACES.flatMap((place) => LURES.map((lure) => [place, lure]));
    const lines = pairs.map(([place, lure], index) => place(`outside(); ${lure}`, `made${index}`));
    const file = {
      code: `${lines.join('\n')}\nit.each(rows)('a', (os) => {});`,
      filename: 'a.test.js',
      options,
    };
    const { count, changed, output } = changedBy(
      run,
      file,
      ({ text }) => /^[^{]*\{ outside\(\)/.test(text) && !/^[^{]*=> ?page/.test(text),
    );
    expect({ count, changed }).toEqual({ count: pairs.length, changed: [] });
    expect(output).toContain('_table(');
  });

  it('keeps the text of what generated suites send away', () => {
    const suites = generateSuites({ seed: 1, count: 60 });
    const code = renderFiles(suites, { runner: 'jest', hasRowHook: true })['bystanders.test.js'];
    const file = { code, filename: 'a.test.js', options };
    const { count, changed } = changedBy(run, file, ({ name }) => /(?:Send|Wire)$/.test(name));
    expect(changed).toEqual([]);
    expect(count).toBeGreaterThan(5);
  });
});
