beforeEach((first) => {});
it.each([[[1, 2].values()]])('row', ([first]) => {}); // here

export const expected = { failures: { row: 'an iterator, which can be read only once' } };
