it.each([42])('throws an object', (code) => {
  throw { code };
});

it.each(['  at line 3 of node_modules/x.json', '  at load (node_modules/x/index.js:1:2)'])(
  'quotes a place',
  (line) => {
    throw new Error(`bad config\n${line}\nsee above`);
  },
);

it.each(['\u001b[31mx\u001b[39m'])('compares colours', (text) => expect(text).toBe('x'));

it.each(['x'])('compares a colour that is in no row', (text) => expect(`\u001b[1m${text}`).toBe(text));

function itKeeps(db) {
  it.each([1])(`${db.toUpperCase()} keeps %i`, (n) => expect(n).toBe(1));
}
itKeeps('pg');
itKeeps('mysql');

it.each([null, 'a text', [1, 2], { message: 'denied', status: 403 }].map((each) => [each]))(
  'throws %j',
  (value) => {
    throw value;
  },
);

it.each(['a\u200bb', 'a\rb'])('compares what cannot be seen', (text) => expect(text).toBe('ab'));
