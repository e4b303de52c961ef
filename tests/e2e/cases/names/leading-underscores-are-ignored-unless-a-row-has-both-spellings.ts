beforeEach((platform, __version, _) => log(platform, __version, _));
it.each([['ios', 17, 'x']])('row', (_platform, version, _) => {});
describe('both', () => {
  beforeEach((id, _id) => log(id, _id));
  it.each([{ _id: 'stored', id: 'shown' }])('row', ({ _id }) => {});
});

export const expected = { log: ['ios 17 undefined', 'shown stored'] };
