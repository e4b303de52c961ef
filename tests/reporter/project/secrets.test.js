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

class Session {
  #token = 'SECRET6-getter';
  get token() {
    return this.#token;
  }
}

it.each([[new Session()]])('has a token', (session) => expect(session.token).toBe('x'));

it.each([
  'https://h.example/cb?page=2&access_token=SECRET7',
  'postgres://ann:SECRET8@db.example/x',
  '{"user":"ann","api_key":"SECRET9"}',
])('opens %s', (target) => expect(target).toBe(''));

it.each([{ name: 'X-Api-Key', value: 'SECRET10' }])('sets $name to $value', () => {});

it.each([[[['x-token', 'SECRET11']]]])('sends the headers %j', (headers) => expect(headers).toEqual([]));

it.each([[new TextEncoder().encode('SECRET12')]])('signs with %j', (privateKey) => {
  expect([...privateKey]).toEqual([]);
});

it.each(['SECRET13 p@ss$&'])('connects', (passwd) => {
  throw new Error(
    `${Object.assign(new URL('https://ann@db.example'), { password: passwd })} ${encodeURI(passwd)}`,
  );
});

it.each([{ password: 'secrets' }, { maxTokens: 1000 }])('has a common secret', () => {});

it.each([['topsecrets', 1000]])('is not garbled: %s in %i ms', (word, ms) => {
  throw new Error(`no secrets after ${ms} ms for ${word}`);
});
