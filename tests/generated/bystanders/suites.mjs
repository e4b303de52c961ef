// Random suites of one table and some bystanders, in the JavaScript that all three runners take.
import fc from 'fast-check';
import { createDice } from '../generate/dice.mjs';
import { KINDS } from './kinds.mjs';

const COLUMNS = ['os', 'port', 'user', 'locale', 'path', 'request'];

/** Each gives a table of the rows `a` and `b` around the body of a test. */
const TABLES = [
  (x, y, body) => `it.each([['a', 1], ['b', 2]])('%s', (${x}, ${y}) => { ${body} });`,
  (x, y, body) =>
    `it.each([{ ${x}: 'a', ${y}: 1 }, { ${x}: 'b', ${y}: 2 }])('row', ({ ${x} }) => { ${body} });`,
  (x, y, body) =>
    `it.each\`\n${x} | ${y}\n\${'a'} | \${1}\n\${'b'} | \${2}\n\`('row', ({ ${x} }) => { ${body} });`,
  (x, y, body) =>
    `describe.each([['a', 1], ['b', 2]])('%s', (${x}, ${y}) => { it('row', () => { ${body} }); });`,
  (x, y, body) => `for (const [${x}, ${y}] of [['a', 1], ['b', 2]]) it(${x}, () => { ${body} });`,
  (x, y, body) =>
    `['a', 'b'].forEach((${x}, ${y}) => { describe(${x}, () => { it('row', () => { ${body} }); }); });`,
];

/** Gives the statements that go first, and the expression. */
function generateFunction(dice, id, [x, y]) {
  const head = dice.pick([`(${x})`, `(${x}, ${y})`, `(${y}, ${x} = 'default')`, `(${x}, next)`]);
  const result = `[${head.match(/\w+(?=[,)]| =)/g)}].map(show)`;
  return dice.pick([
    ['', `${head} => ${result}`],
    ['', `function ${head} { return [show(this), ${result}, arguments.length]; }`],
    [`function ${id}Named${head} { return ${result}; }`, `${id}Named`],
    [`const ${id}Named = ${head} => ${result};`, `${id}Named`],
  ]);
}

function generateBystander(dice, suite, columns) {
  const id = dice.label(`${suite}_`);
  const kind = dice.pick(Object.keys(KINDS));
  const names = dice.chance(50) ? columns : columns.toReversed();
  const [before, fn] = generateFunction(dice, id, names);
  const { library = '', declare, use } = KINDS[kind]({ id, names, fn });
  const home = library ? dice.pick(['imported', 'top', 'beside']) : 'beside';
  const named = (code) => code.replace(/\$(?=[(.])/g, id);
  return { id, kind, home, library: named(library), declare: before + named(declare), use: named(use) };
}

export function generateSuites({ seed, count }) {
  let serial = 0;
  const arbitrary = fc.gen().map((draw) => {
    const dice = createDice(draw, []);
    const id = `suite${serial++}`;
    const first = dice.between(0, COLUMNS.length - 2);
    const columns = COLUMNS.slice(first, first + 2);
    const bystanders = dice.times(1, 3, () => generateBystander(dice, id, columns));
    return { id, columns, bystanders, table: dice.pick(TABLES), takesRunnersArgument: dice.chance(40) };
  });
  return fc.sample(arbitrary, { seed, numRuns: count, unbiased: true });
}

const librariesAt = (suites, place) =>
  suites.flatMap(({ bystanders }) => bystanders.filter(({ home }) => home === place));

export function renderSuite(suite, { runner, hasRowHook }) {
  const { id, columns, bystanders, table, takesRunnersArgument } = suite;
  const [x, y] = columns;
  const reports = bystanders.map(({ use }) => `log('${id} sees', ${use});`);
  if (!hasRowHook) reports.push(`log('${id} has our frames', /each-hooks.dist/.test(new Error().stack));`);
  return [
    ...librariesAt([suite], 'top').map(({ library }) => library),
    `describe('${id}', () => {`,
    ...librariesAt([suite], 'beside').map(({ library }) => library),
    ...bystanders.map(({ declare }) => declare),
    takesRunnersArgument ? `beforeEach(${runner === 'vitest' ? '(ctx) => {}' : '(done) => done()'});` : '',
    hasRowHook ? `beforeEach((${x}) => log('${id} hook', ${x}));` : '',
    table(x, y, reports.join(' ')),
    '});',
  ].join('\n');
}

const TOOLS = `import { appendFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
export const runElsewhere = (text) => runInNewContext(text);
export const show = (value) => (typeof value === 'string' ? value : typeof value);
export const log = (event, value) => appendFileSync('events.log', event + ' ' + JSON.stringify(value) + '\\n');`;

/** One test file, and the library that it imports. */
export function renderFiles(suites, options) {
  const imported = librariesAt(suites, 'imported');
  const header = "import { log, runElsewhere, show } from './tools.js';";
  return {
    'events.log': '',
    'tools.js': TOOLS,
    'library.js': [header, ...imported.map(({ library }) => `export ${library}`)].join('\n'),
    'bystanders.test.js': [
      header,
      `import { ${imported.map(({ id }) => id).join(', ')} } from './library.js';`,
      ...suites.map((suite) => renderSuite(suite, options)),
    ].join('\n'),
  };
}
