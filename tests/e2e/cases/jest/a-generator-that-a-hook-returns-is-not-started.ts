function* saga(os) {
  yield `start ${os}`;
}
let steps;
beforeEach((os) => (steps = saga(os)));
it.each(['ios'])('%s', (os) => log(steps.next().value));

export const expected = { log: ['start ios'] };
