const honouring = (fn) => (fn.length > 0 ? (context) => fn(context) : () => fn());
beforeEach(honouring(({ task }) => log(task.name)));
beforeEach(honouring((n) => log(n)));
it.each([1])('row', (n) => {});

export const expected = { log: ['row', '1'] };
