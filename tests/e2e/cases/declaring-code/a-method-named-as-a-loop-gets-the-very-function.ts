const pool = { map: (fn) => fn, forEach: (fn) => fn };
const work = (os) => os.trim();
const given = [pool.map(work), pool.forEach(work)];

it.each(['ios'])('on %s', (os) => log(given.map((fn) => fn === work)));

export const expected = { log: ['[true,true]'] };
