const kit = { once: beforeAll, last: afterAll };
const once = kit.once((db = 'none') => {}); // here
const last = kit.last((locale = 'en') => {});

describe.each([['pg', 'de']])('block', (db, locale) => it('test', () => {}));

// Vitest itself refuses a `beforeAll` whose first parameter is a name.
export const expected = { runner: ['jest', 'mocha'], warnings: ['<here>', 'takes "locale"'] };
