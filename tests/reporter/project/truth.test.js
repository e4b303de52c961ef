describe('schema', () => {
  afterAll(() => {
    throw new Error('could not drop the schema');
  });
  it.each(['a'])('writes %s', (key) => expect(key).toBe('a'));
});

describe('alone', () => {
  it('fails outside a table', () => {
    throw new Error('plain failure');
  });
  it.skip('is skipped outside a table', () => {});
});
