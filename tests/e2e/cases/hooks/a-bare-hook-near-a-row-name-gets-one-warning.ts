const finish = (argument) => {
  if (argument.task === undefined) argument();
};
describe.each([1, 2])('block %s', () => {
  beforeEach((platfrom) => finish(platfrom)); // here
  beforeEach((d) => finish(d));
  it.each([
    ['ios', 1],
    ['android', 2],
  ])('row %s', (platform, n) => {});
});

export const expected = { warnings: ['<here>'] };
