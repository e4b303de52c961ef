import { jest } from '@jest/globals';let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@hooks-a-marked-hook-works-from-a-helper-for-tables-and-plain-tests/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };import { exported, useLocale } from './base';

useLocale(log);
afterEach(exported(log));
it('plain', () => {});
it.each(['de'])('row', (locale) => {});

