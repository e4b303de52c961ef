const method = ['ea', 'ch'].join('');
beforeEach((os) => log(os)); // here
it.each(['ios'])('%s', (os) => {});
it[method](['android', 'web'])('%s', (os) => {});

export const expected = { runner: ['jest', 'vitest'], log: ['ios'], warnings: ['<here>'] };
