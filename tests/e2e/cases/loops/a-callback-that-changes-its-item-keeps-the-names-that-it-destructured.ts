const items = Array.from({ length: 150 }, (_, n) => ({ n }));
const declare = (body) =>
  items.forEach(({ n }, at) => {
    items[at].n = 'changed';
    body(n);
  });

beforeEach((n) => log(n));
declare((wanted) => (wanted === 0 || wanted === 149) && it('row', () => {}));

export const expected = { log: ['0', '149'] };
