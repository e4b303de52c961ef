// Where a row can hold a secret, and how a test can print it. Used by the property, in process and under the runners.
import { format, inspect } from 'node:util';

const bytes = (text) => [...Buffer.from(text)];
const hex = (byte) => byte.toString(16).padStart(2, '0');
const eachCharacter = (text, encode) => [...text].map((each) => encode(each.codePointAt(0))).join('');
const NAMED = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos', é: 'eacute', '@': 'commat' };
const html = (text) => text.replace(/[&<>"'é@]/g, (each) => `&${NAMED[each]};`);

/** Each gives a value that holds `secret` under `name`. */
export const places = {
  key: (name, secret) => ({ [name]: secret }),
  'list under a key': (name, secret) => ({ [name]: ['x', secret] }),
  'object under a key': (name, secret) => ({ [name]: { current: secret } }),
  map: (name, secret) => new Map([[name, secret]]),
  pair: (name, secret) => [[name, secret]],
  'name and value': (name, secret) => [{ name, value: secret }],
  'key and value': (name, secret) => ({ Key: name, Value: secret }),
  'URL password': (_, secret) => `postgres://ann:${encodeURIComponent(secret)}@db.example/x`,
  'URL query': (name, secret) => `https://h.example/cb?page=2&${new URLSearchParams({ [name]: secret })}#top`,
  'URL object': (name, secret) => new URL(`https://h.example/?${name}=${encodeURIComponent(secret)}`),
  'search parameters': (name, secret) => new URLSearchParams({ [name]: secret }),
  'form body': (name, secret) => `${name}=${encodeURIComponent(secret)}&user=ann`,
  'JSON body': (name, secret) => JSON.stringify({ user: { [name]: secret } }),
  'indented JSON body': (name, secret) => JSON.stringify([{ name, value: secret }], null, 2),
  'JSON in a Buffer': (name, secret) => Buffer.from(JSON.stringify({ [name]: secret })),
  Buffer: (name, secret) => ({ [name]: Buffer.from(secret) }),
  'typed array': (name, secret) => ({ [name]: new Uint8Array(bytes(secret)) }),
  'own getter': (name, secret) => Object.defineProperty({}, name, { get: () => secret, enumerable: true }),
  'class getter'(name, secret) {
    class Base {
      get [name]() {
        return secret;
      }
    }
    return new (class Session extends Base {})();
  },
  'field of an error': (name, secret) => Object.assign(new Error('denied'), { [name]: secret }),
};

export const wrappers = {
  object: (value) => ({ id: 1, inner: value }),
  array: (value) => [1, 2, value],
  set: (value) => new Set([value]),
  'after padding': (value) => ({ padding: 'x'.repeat(600), value }),
};

/** Each gives a text that shows the secret, from the secret itself or from the value that holds it. */
export const prints = {
  plain: (secret) => secret,
  JSON: (secret) => JSON.stringify(secret),
  'JSON twice': (secret) => JSON.stringify(JSON.stringify({ sent: secret })),
  'ASCII JSON': (secret) =>
    secret.replace(/[^ -~]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`),
  inspect: (secret) => inspect(secret),
  encodeURI: (secret) => encodeURI(secret),
  encodeURIComponent: (secret) => encodeURIComponent(secret),
  'encoded twice': (secret) => encodeURIComponent(encodeURIComponent(secret)),
  form: (secret) => String(new URLSearchParams({ q: secret })),
  'in a URL': (secret) =>
    String(Object.assign(new URL('https://h.example'), { hash: `a${secret.replace(/\s/g, escape)}` })),
  'every byte escaped': (secret) =>
    bytes(secret)
      .map((byte) => `%${hex(byte)}`)
      .join(''),
  HTML: html,
  'decimal HTML': (secret) => eachCharacter(secret, (code) => `&#${code};`),
  'hexadecimal HTML': (secret) => eachCharacter(secret, (code) => `&#x${code.toString(16)};`),
  'URL in HTML': (secret) => html(encodeURI(secret)),
  'cut short': (secret) => `${[...secret].slice(0, 9).join('')}…`,
  'bytes in JSON': (secret) => JSON.stringify(Buffer.from(secret)),
  'bytes by inspect': (secret) => inspect(Buffer.from(secret)),
  'its holder in JSON': (_, value) => format('%j', value),
  'its holder by inspect': (_, value) => inspect(value, { depth: 9, getters: true }),
};

export const valueOf = ({ name, secret, place, wrapped }) =>
  wrapped.reduce((value, wrapper) => wrappers[wrapper](value), places[place](name, secret));
