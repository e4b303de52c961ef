beforeEach((a, b = 'none') => log(a, b));
for (const [a, b] of [['of', 1]]) it('array pattern', () => {});
for (const a in { in: 1 }) it('in', () => {});
for (let a = 0, b = 5; a < 2; a++) it(`counted ${a}`, () => {});
['forEach'].forEach((a, b) => {
  it('forEach', () => {});
});
['map'].map((a) => it('map', () => {}));
function declare(a) {
  it('declared', () => {});
}
['declared'].forEach(declare);
new Map([['key', 'value']]).forEach((a, b) => {
  it('a map', () => {});
});
it('outside', () => {});

export const expected = {
  everywhere: true,
  runner: ['jest', 'vitest', 'mocha'],
  log: ['of 1', 'in none', '0 5', '1 5', 'forEach 0', 'map none', 'declared none', 'value key'],
};
