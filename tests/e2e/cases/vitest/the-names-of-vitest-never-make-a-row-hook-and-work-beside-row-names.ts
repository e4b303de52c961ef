beforeEach((ctx) => log(ctx.task.name));
beforeEach((context) => log(context.task.name));
beforeEach((t) => log(t.task.name));
beforeEach(({ task, expect }) => log(task.name, typeof expect));
it.each([{ ctx: 1, context: 2, t: 3, task: 4, expect: 5 }])('shadowed', () => {});
describe('block', () => {
  afterEach((n, ctx, suite, { signal }) => log(n, ctx.task.name, suite.name, signal.aborted));
  it.each([1])('row', (n) => {});
});

export const expected = {
  warnings: ["both the row's and the runner's"],
  log: [
    'shadowed',
    'shadowed',
    'shadowed',
    'shadowed function',
    'row',
    'row',
    'row',
    'row function',
    '1 row block false',
  ],
};
