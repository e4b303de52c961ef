import { declare } from './kit';

beforeEach((browser) => log(browser));

for (const browser of ['firefox']) declare(browser);
['webkit'].forEach((browser) => declare(browser));
['edge'].forEach(declare); // here

export const expected = { log: ['firefox', 'webkit'], warnings: ['<here>'] };
