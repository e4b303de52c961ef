describe('block', () => {
  beforeAll(({}, { name }) => log(name));
  describe.each([{ name: 'row' }])('row', () => it('test', () => {}));
});

export const expected = {
  warnings: ["both the row's and the runner's"],
  needs: 'around hooks',
  log: ['block'],
};
