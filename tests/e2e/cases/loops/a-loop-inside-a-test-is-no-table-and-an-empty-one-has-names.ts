beforeEach((os) => log('never'));
for (const os of []) it('never', () => {});
it('test', () => {
  for (const os of ['ios']) expect(() => log(os)).not.toThrow();
});

export const expected = { log: ['ios'] };
