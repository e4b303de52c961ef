import { withArgs } from 'each-hooks';

beforeEach(withArgs((anything) => log('never')));
it.each([])('none', (row) => {});
it('plain', () => {});

export const expected = { runner: 'vitest' };
