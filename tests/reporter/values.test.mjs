import { describe, expect, it } from 'vitest';
import { Scrubber } from '../../reporter/redaction/scrub.ts';
import { SecretFinder } from '../../reporter/capture/secrets.ts';
import { toJson } from '../../reporter/capture/value.ts';

const isRedacted = (name) => /password|token/i.test(name);
const endless = () =>
  new Proxy(
    {},
    {
      ownKeys: () => ['a', 'b'],
      getOwnPropertyDescriptor: () => ({ value: endless(), enumerable: true, configurable: true }),
    },
  );

describe('a value', () => {
  class User {
    name = 'ann';
    password = 'hunter2';
  }
  const shared = { n: 1 };
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();

  it.each([
    ['JSON', () => ({ a: [1, 'x', null, true], b: {} }), { a: [1, 'x', null, true], b: {} }],
    ['flat', () => ({ n: 1, apiToken: 'abc' }), { n: 1, apiToken: '[redacted]' }],
    ['one object twice', () => [shared, shared], [{ n: 1 }, { n: 1 }]],
    ['odd numbers', () => [NaN, -0, -Infinity, 1n, undefined], '[NaN, -0, -Infinity, 1n, undefined]'],
    ['a date', () => new Date(0), '1970-01-01T00:00:00.000Z'],
    ['an invalid date', () => new Date(NaN), 'Invalid Date'],
    ['a pattern', () => /a+/g, '/a+/g'],
    ['an error', () => new TypeError('no'), '[TypeError: no]'],
    ['an instance', () => new User(), 'User {"name": "ann", "password": "[redacted]"}'],
    [
      'a map',
      () =>
        new Map([
          [1, new Set('a')],
          ['token', 2],
        ]),
      'Map {1: Set ["a"], "token": "[redacted]"}',
    ],
    ['headers', () => new Headers({ 'X-Token': 'abc' }), 'Headers {"x-token": "[redacted]"}'],
    ['bytes', () => Buffer.from('ab'), 'Buffer [97, 98]'],
    ['a promise', () => Promise.resolve(1), '[Promise]'],
    ['toJSON', () => ({ toJSON: expect.unreachable }), expect.stringMatching(/^\{"toJSON": \[Function /)],
    ['a revoked proxy', () => [revoked], '[[unreadable]]'],
  ])('that is %s', (_kind, make, expected) => {
    expect(toJson(make(), isRedacted)).toEqual(expected);
  });

  it.each([
    ['long', () => new Array(1e9)],
    ['deep', () => Array.from({ length: 1e5 }).reduce((inner) => [inner], [])],
    ['endless', endless],
    ['a huge number', () => 10n ** 5000n],
    ['under a huge key', () => ({ ['k'.repeat(1e6)]: 1 })],
  ])('is bounded when it is %s', (_kind, make) => {
    expect(toJson(make(), isRedacted)).toMatch(/^.{500}…$/);
    const finder = new SecretFinder(isRedacted);
    finder.search(make(), false);
    expect(finder.distinctive.size).toBe(0);
  });
});

describe('secrets', () => {
  it('are found at any depth, beyond what is printed', () => {
    const finder = new SecretFinder(isRedacted);
    const value = {
      padding: 'x'.repeat(1000),
      users: [
        new Map([['Password', 'in a map']]),
        { tokens: { pin: 123456, all: new Set(['in a set', 'ab']) } },
      ],
      url: new URL('https://ann:in-a-url@example.test/?token=in-a-query&page=1234'),
      get apiToken() {
        return 'from a getter';
      },
    };
    value.self = value;

    finder.search(value, false);
    expect(finder.takeShort()).toEqual(['ab']);
    expect(finder.takeShort()).toBeUndefined();
    expect([...finder.distinctive]).toEqual([
      'in a map',
      '123456',
      'in a set',
      'in-a-url',
      'in-a-query',
      'from a getter',
    ]);
  });

  const long = 'Zq7Lw2Xc9Vb4Nm1Ks8Jd5Hf3Gt6Ry0Ue-Pi7Oa2Sl9Dk4Fj1Gh8';
  it.each([
    ['as they are', 'hunter2', 'a hunter2, xhunter2x', 'a [redacted], x[redacted]x'],
    ['escaped', 'a"b\\c\'d', String.raw`"a\"b\\c'd" 'a"b\\c\'d'`, `"[redacted]" '[redacted]'`],
    ['in a URL', 'p@ss word', 'p%40ss%20word&p%40ss+word', '[redacted]&[redacted]'],
    [
      'line by line',
      'first line\n  second line',
      '- first line\n-   second line',
      '- [redacted]\n-   [redacted]',
    ],
    ['cut short', long, `'${long.slice(0, 9)}…' '${long.slice(0, 37)}...'`, "'[redacted]…' '[redacted]...'"],
    ['as an excerpt', long, `…${long.slice(3, 45)}…`, '…[redacted]…'],
    ['but not look-alikes', 'password123', 'rejects a wrong password', 'rejects a wrong password'],
  ])('are hidden %s', (_form, secret, text, expected) => {
    expect(new Scrubber([secret]).text(text)).toBe(expected);
  });

  it('that overlap leave nothing of each other', () => {
    expect(new Scrubber(['abcdef', 'defghi']).text('abcdefghi!')).toBe('[redacted]!');
  });

  it('that are short are hidden as whole words only', () => {
    expect(new Scrubber([]).text('a cat ate "a" 1 of 12', ['a', '1'])).toBe(
      '[redacted] cat ate "[redacted]" [redacted] of 12',
    );
  });

  it('are hidden inside other values', () => {
    const value = { url: '/?key=hunter2', pin: 123456, hunter2: [7, 'ab'] };
    expect(new Scrubber(['hunter2', '123456']).json(value, ['ab'])).toEqual({
      url: '/?key=[redacted]',
      pin: '[redacted]',
      '[redacted]': [7, '[redacted]'],
    });
  });
});
