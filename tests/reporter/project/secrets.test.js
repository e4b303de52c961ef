const longToken = 'SECRET1-abcdefghijklmnopqrstuvwxyz-0123456789-SECRET1';

it.each([['ann', 'SECRET2 "quoted"']])('signs in %s with %s', (user, password) => {
  expect(`${user}:${password}`).toBe('');
});

it.each([{ apiToken: longToken, url: `/?key=${longToken}` }])('sends $apiToken', ({ apiToken: alias }) => {
  expect(alias).toBe('');
});

it.each([[{ db: { users: [{ name: 'bo', clientSecret: 'SECRET3\nSECRET4' }] } }]])('loads %j', (config) => {
  expect(config).toEqual({ db: { users: [{ name: 'bo', clientSecret: 'a\nb' }] } });
});

it.each([[1, { token: 'SECRET5' }]])('has no name for %i %j', (n) => expect(n).toBe(1));

describe.each([{ PASSWORD: 'z9' }])('with $PASSWORD', () => {
  it('opens', () => {});
});
