import { declare } from './helper';

beforeEach((os) => log(os));
for (const os of ['ios', 'web']) declare(os);

export const expected = { runner: ['jest', 'vitest', 'mocha'], log: ['ios', 'ios', 'web', 'web'] };
