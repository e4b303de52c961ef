beforeEach((name) => log(name));
const replica = { name: 'replica' };

for (const name of ['pg']) {
  for (const [, options] of new Map([['a', replica]])) it('an array pattern', () => {});
  for (const { options } of [{ options: replica }]) it('an object pattern', () => {});
  for (let options = replica; options; options = undefined) it('a counted loop', () => {});
  [[replica]].forEach(([options]) => it('a callback', () => {}));
  for (const options of [replica]) it('the item itself', () => {});
}

export const expected = { log: ['pg', 'pg', 'pg', 'pg', 'replica'] };
