beforeAll((db) => log('file before'));
afterAll((db) => log('file after'));
describe('group', () => {
  beforeAll(({ db }) => log('group before'));
  afterAll(({ db }) => log('group after'));
  describe.each([{ db: 'pg' }])('row', () => it('test', () => {}));
});

export const expected = { log: ['file before', 'group before', 'group after', 'file after'] };
