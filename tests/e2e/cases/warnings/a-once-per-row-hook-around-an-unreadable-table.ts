const blocks = [
  () => {
    it('test', () => {});
  },
];
beforeAll(withArgs((db) => log('never')));
describe.each(['pg', 'lite'])('%s', blocks[0]); // here

export const expected = { warnings: ['<here>'] };
