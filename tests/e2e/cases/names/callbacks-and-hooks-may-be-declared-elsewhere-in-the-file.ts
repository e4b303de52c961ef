function prepare(size) {
  log(size);
}
const check = (colour, size) => {};
beforeEach(prepare);
it.each([['red', 3]])('row', check);

export const expected = { log: ['3'] };
