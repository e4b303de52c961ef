import { describe, it, test, expect, beforeEach, afterEach, beforeAll, afterAll, vi } from 'vitest';let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@names-a-wrapper-that-rearranges-the-rows-keeps-its-own-pairing/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };import { reversedTest } from './wrapper';

beforeEach((n) => log('hook', n));
reversedTest.each([1, 2])('row %s', (n) => log('test', n));

