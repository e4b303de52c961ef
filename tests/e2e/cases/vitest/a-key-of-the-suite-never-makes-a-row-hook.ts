describe('block', () => {
  beforeAll(({}, { name }) => log(name));
  describe.each([{ name: 'row' }])('row', () => it('test', () => {}));
});

export const expected = { needs: 'around hooks', log: ['block'] };
