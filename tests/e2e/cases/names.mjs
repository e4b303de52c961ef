export default [
  {
    name: 'hooks take any subset of the row in any order',
    code: `
      describe('login', () => {
        beforeEach((version, platform) => log('before', version, platform));
        afterEach((user) => log('after', user));
        it.each([['ios', '17', 'ann'], ['android', '14', 'bo']])('on %s', (platform, version, user) => log('test', user));
      });`,
    log: ['before 17 ios', 'test ann', 'after ann', 'before 14 android', 'test bo', 'after bo'],
  },
  {
    name: 'rows are spread only when every row is an array',
    code: `
      beforeEach((a, b = 'none') => log(a, b));
      it.each([1, 2])('scalars', (a) => {});
      it.each([[1, 2], 3])('mixed', (a) => {});
      it.each([[1, 2], [3, 4]])('arrays', (a, b) => {});`,
    log: ['1 none', '2 none', '[1,2] none', '3 none', '1 2', '3 4'],
  },
  {
    name: 'a plain object row gives its keys, also those that the callback leaves out',
    code: `
      class Case { hidden = 1; }
      beforeEach((os, hidden = 'none') => log(os, hidden));
      it.each([{ os: 'ios', hidden: 2 }])('plain', () => {});
      it.each([Object.assign(Object.create(null), { os: 'bare' })])('without a prototype', () => {});
      it.each([new Case()])('an instance', (os) => {});`,
    log: ['ios 2', 'bare none', '{"hidden":1} none'],
  },
  {
    name: 'destructured names have the value before any default',
    needs: 'object rest',
    code: `
      beforeEach((renamed, city, first, others, more, absent) => log(renamed, city, first, others, more, absent));
      it.each([[{ a: 1, home: { city: 'Oslo' }, x: 8, y: 9 }, [5, 6, 7]]])(
        'row',
        ({ a: renamed, home: { city }, absent = 'default', ...more }, [first, ...others]) => {},
      );`,
    log: ['1 Oslo 5 [6,7] {"x":8,"y":9} undefined'],
  },
  {
    name: 'a rest parameter of the callback is a name',
    code: `
      beforeEach((head, tail) => log(head, tail));
      it.each([[1, 2, 3]])('row', (head, ...tail) => {});`,
    log: ['1 [2,3]'],
  },
  {
    name: 'parameters win over keys, keys over describe rows, and inner rows over outer ones',
    code: `
      beforeEach((a, b, c, d) => log(a, b, c, d));
      describe.each([{ a: 'outer', b: 'outer', c: 'outer', d: 'outer' }])('outer', () => {
        describe.each([['inner', 'inner', 'inner']])('inner', (a, b, c) => {
          it.each([{ a: 'key', b: 'key', z: 'parameter' }])('row', ({ z: a }) => {});
        });
      });`,
    log: ['parameter key inner outer'],
  },
  {
    name: 'leading underscores are ignored, unless a row has both spellings',
    code: `
      beforeEach((platform, __version, _) => log(platform, __version, _));
      it.each([['ios', 17, 'x']])('row', (_platform, version, _) => {});
      describe('both', () => {
        beforeEach((id, _id) => log(id, _id));
        it.each([{ _id: 'stored', id: 'shown' }])('row', ({ _id }) => {});
      });`,
    log: ['ios 17 undefined', 'shown stored'],
  },
  {
    name: 'an inner name with an underscore wins over both spellings of an outer row',
    code: `
      describe.each([{ id: 'outer', _id: 'outer' }])('block', () => {
        beforeEach((_id, id) => log(_id, id));
        it.each(['inner'])('row', (_id) => {});
      });`,
    log: ['inner inner'],
  },
  {
    name: 'values are the instances of the table, and falsy ones count',
    code: `
      const instance = new Map();
      beforeEach((value) => log(value === instance ? 'same' : [String(value)]));
      it.each([[instance], [null], [undefined], [0], ['']])('row %#', (value) => {});`,
    log: ['same', '["null"]', '["undefined"]', '["0"]', '[""]'],
  },
  {
    name: 'templates have headings in any script and free text under them',
    code: `
      beforeEach(({ größe, 名前: name }) => log(größe, name));
      it.each\`
        größe | 名前
        ----- | ---- any text
        \${1}  | \${'a'} // and here
        \${2}  | \${'b'}
      \`('row', () => {});`,
    log: ['1 a', '2 b'],
  },
  {
    name: 'a hook and its test share one template row',
    code: `
      beforeEach((row) => { row.prepared = row.n * 10; });
      it.each\`
        n
        \${1}
        \${1}
        \${2}
      \`('row', (row) => log(row));
      describe.each\`
        locale
        \${'de'}
      \`('block', (outer) => {
        beforeEach((outer) => { outer.seen = true; });
        it('test', () => log(outer));
      });`,
    log: [
      '{"n":1,"prepared":10}',
      '{"n":1,"prepared":10}',
      '{"n":2,"prepared":20}',
      '{"locale":"de","seen":true}',
    ],
  },
  {
    name: 'callbacks and hooks may be declared elsewhere in the file',
    code: `
      function prepare(size) { log(size); }
      const check = (colour, size) => {};
      beforeEach(prepare);
      it.each([['red', 3]])('row', check);`,
    log: ['3'],
  },
  {
    name: 'tables are found behind aliases and modifiers',
    files: { 'base.ts': 'export const dbTest = test;' },
    code: `
      import { dbTest } from './base';
      const maybe = Date.now() > 0 ? it : it.skip;
      const cases = it.each([['stored', 'again']]);
      beforeEach((how) => log(how));
      maybe.each(['conditional'])('a', (how) => {});
      dbTest.each(['local file'])('b', (how) => {});
      cases('c', (how, other) => {});
      cases('d', (other, how) => {});
      it.skip.each(['skipped'])('e', (how) => {});
      describe('later', () => cases('f', (how) => {}));`,
    log: ['conditional', 'local file', 'stored', 'again', 'stored'],
    skipped: ['e'],
  },
  {
    name: 'a wrapper that rearranges the rows keeps its own pairing',
    files: {
      'wrapper.ts': `
        export const reversedTest = {
          each: (rows) => (title, fn) => it.each([...rows].reverse())(title, (n) => fn(n)),
        };`,
    },
    code: `
      import { reversedTest } from './wrapper';
      beforeEach((n) => log('hook', n));
      reversedTest.each([1, 2])('row %s', (n) => log('test', n));`,
    log: ['hook 2', 'test 2', 'hook 1', 'test 1'],
  },
  {
    name: 'a wrapper that registers other tests than rows fails those that need a row',
    files: {
      'wrapper.ts': `
        export const twiceTest = {};
        twiceTest['ea' + 'ch'] = (rows) => (title, fn) => {
          for (const row of rows) for (const mode of ['a', 'b']) it(title + mode, () => fn(row));
        };`,
    },
    code: `
      import { twiceTest } from './wrapper';
      describe('needs', () => {
        beforeEach((n) => log(n));
        twiceTest.each([1])('row ', (n) => {}); // here
      });
      twiceTest.each([2])('free ', (n) => log(n));`,
    failures: { 'needs > row a': '<here>', 'needs > row b': 'has 1 rows but registered 2' },
    log: ['2', '2'],
  },
  {
    name: 'a table is evaluated once and no getter is called unless asked for',
    code: `
      const rows = () => (log('table'), [{ get asked() { log('asked'); return 1; }, get other() { log('other'); } }]);
      beforeEach((asked, testInfo) => log(asked, Object.keys(testInfo.args)));
      it.each(rows())('row', () => {});`,
    log: ['table', 'asked', '1 ["asked","other"]'],
  },
  {
    name: 'an iterator in a row is not consumed',
    code: `
      beforeEach((first) => {});
      it.each([[[1, 2].values()]])('row', ([first]) => {}); // here`,
    failures: { row: 'an iterator, which can be read only once' },
  },
  {
    name: 'the slot of done is not a name, and other spare slots are',
    runner: 'jest',
    code: `
      beforeEach((n, finish = 'no name', spare = 'undefined', testInfo) => log(Object.keys(testInfo.args), finish));
      it.each([[1]])('test', (n, finish, spare) => finish());
      describe.each([[2]])('block', (n, finish) => it('test', () => {}));`,
    log: ['["n","spare"] no name', '["n","finish"] no name'],
  },
  {
    name: 'a spare slot of each is a name without a value',
    runner: 'vitest',
    code: `
      beforeEach((n, spare) => log(n, spare));
      it.each([[1]])('test', (n, spare) => {});`,
    log: ['1 undefined'],
  },
  {
    name: 'for never spreads, and its context is not a name',
    runner: 'vitest',
    code: `
      beforeEach((a, testInfo) => log(testInfo.args, testInfo.values));
      it.for([[1, 2]])('test', ([a, b], { task }) => {});
      describe.for([[3, 4]])('block', (a) => it('test', () => {}));
      it.skipIf(false).for(new Set([5]))('set', (a, context) => {});
      it.for\`
        a
        \${6}
      \`('template', ({ a }, { expect }) => {});`,
    log: ['{"a":1,"b":2} [[1,2]]', '{"a":[3,4]} []', '{"a":5} [5]', '{"a":6} [{"a":6}]'],
  },
  {
    name: 'holes and empty tables register nothing',
    runner: 'vitest',
    code: `
      beforeEach((n, testInfo) => log(n, testInfo.index));
      it.each([1, , 3])('sparse', (n) => {});
      describe('empty', () => {
        beforeEach((only) => log('never'));
        it.each([])('none', (only) => {});
        it('plain', () => {});
      });`,
    log: ['1 0', '3 2'],
  },
  {
    name: 'a bad table gets the error of the runner and no row',
    runner: 'jest',
    code: `
      beforeEach((n) => log(n));
      it.each([])('empty', (n) => {});
      it.each('text')('not an array', (n) => {});
      it.each([[1], [{ toJSON() { throw new Error('no JSON'); } }]])('unformattable %j', (n) => {});
      it.each\`
        n | m
        \${1} | \${2} | \${3}
      \`('ragged', ({ n }) => {});`,
    failures: {
      empty: 'called with an empty Array',
      'not an array': 'must be called with an Array',
      'unformattable %j': 'no JSON',
      ragged: 'Not enough arguments supplied',
    },
  },
];
