import { extend } from 'each-hooks';

extend({
  name: 'broken',
  skip({ args }) {
    if (args.n === 1) throw new Error('skip broke');
    return args.n === 2 ? Promise.resolve(false) : false;
  },
});
it.each([1, 2, 3])('row %s', (n) => log(n));

export const expected = {
  failures: { 'row 1': 'skip broke', 'row 2': '"skip" of the extension "broken" gave a promise' },
  log: ['3'],
};
