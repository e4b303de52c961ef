class Case {
  hidden = 1;
}
beforeEach((os, hidden = 'none') => log(os, hidden));
it.each([{ os: 'ios', hidden: 2 }])('plain', () => {});
it.each([Object.assign(Object.create(null), { os: 'bare' })])('without a prototype', () => {});
it.each([new Case()])('an instance', (os) => {});

export const expected = { log: ['ios 2', 'bare none', '{"hidden":1} none'] };
