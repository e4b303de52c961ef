const kit = { prepare: beforeEach };
const start = (os = 'web') => {}; // here
kit.prepare(start);

it.each(['ios'])('row', (os) => log(start.name));

export const expected = { log: ['start'], warnings: ['<here>'] };
