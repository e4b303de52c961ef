afterAll((db) => log('file'));
describe('group', () => {
  afterAll((db) => log('group A'));
  afterAll((db) => log('group B'));
  describe.each(['pg'])('%s', (db) => {
    afterAll(() => log('own'));
    it('test', () => {});
  });
});

export const expected = { log: ['own', 'group A', 'group B', 'file'] };
