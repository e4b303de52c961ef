let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@hooks-a-marked-hook-works-when-code-that-was-not-transformed-registers-it/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };import { withArgs } from 'each-hooks';
import { register } from './register';

describe.each(['de'])('block', (locale) => {
  register(withArgs((locale, n = 'none') => log(locale, n)));
  it.each([1])('row', (n) => log('test'));
});

