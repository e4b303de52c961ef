const instance = new Map();
beforeEach((value) => log(value === instance ? 'same' : [String(value)]));
it.each([[instance], [null], [undefined], [0], ['']])('row %#', (value) => {});

export const expected = { log: ['same', '["null"]', '["undefined"]', '["0"]', '[""]'] };
