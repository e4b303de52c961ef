let count = 0;
const object = {};
extend({ name: 'counter', resolve: { id: sharedBy(['value'], () => ++count) } });
const ids = [];
it.each([[NaN], [NaN], [0], [-0], [object], [object], [{}]])(
  'row %#',
  withArgs((value, id, testInfo) => {
    ids[testInfo.index] = id;
  }),
);
afterAll(() => log(ids.map((id) => ids.indexOf(id))));

export const expected = { log: ['[0,0,2,3,4,4,6]'] };
