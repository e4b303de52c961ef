class Order {
  constructor(row) {
    Object.assign(this, row);
  }
}
let made;
const making = (make) => (fn) => (row) => fn((made = make(row)));
const asOrder = making((row) => new Order(row));
const frozen = making((row) => Object.freeze({ ...row }));
const copied = making((row) => ({ ...row }));

if (variant) beforeEach((price) => {});
beforeEach((finished) => (finished.task ? undefined : finished()));

// prettier-ignore
it.each`
  price | count
  ${2}  | ${3}
`('an instance', asOrder((order) => log(order === made)));
// prettier-ignore
it.each`
  price | count
  ${2}  | ${3}
`('frozen', frozen((order) => log(order === made)));
// prettier-ignore
it.each`
  price | count
  ${2}  | ${3}
`('a copy', copied((order) => log(variant || order === made)));

export const expected = [
  { label: 'no row hook', variant: false, log: ['true', 'true', 'true'] },
  { label: 'a row hook', variant: true, log: ['true', 'true', 'true'] },
];
