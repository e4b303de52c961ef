import { after as afterTests } from 'node:test';
import { teardown } from './database';
const mocha = require('mocha');

before((os) => {});
suiteSetup(function (os) {});
afterTests((os) => {});
mocha.setup((os) => {});
beforeEach('a named hook', (os) => {});
afterEach(`also ${named}`, imported);
beforeEach('only a name');
teardown((connection) => {});
element.before((os) => {});
it.each(rows)('a', (os) => {});
