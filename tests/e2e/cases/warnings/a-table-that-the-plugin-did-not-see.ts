const method = ['ea', 'ch'].join('');
beforeEach((os) => log(os)); // here
it.each(['ios'])('%s', (os) => {});
it[method](['android', 'web'])('%s', (os) => {});

export const expected = { log: ['ios'], warnings: ['<here>'] };
