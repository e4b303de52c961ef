describe.each([{ id: 'outer', _id: 'outer' }])('block', () => {
  beforeEach((_id, id) => log(_id, id));
  it.each(['inner'])('row', (_id) => {});
});

export const expected = { log: ['inner inner'] };
