beforeEach(withArgs((zoen = 'UTC') => log(zoen))); // here
beforeEach((zone, zones = 'other', locale = 'en') => {});
it.each([{ zone: 'CET' }, { zone: 'EST' }])('in $zone', () => {});

export const expected = { log: ['UTC', 'UTC'], warnings: ['<here>'] };
