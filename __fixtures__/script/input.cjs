'use strict';
const { it: check, beforeEach } = require('@jest/globals');
const { withArgs } = require('each-hooks');
const test = require('./fixtures');

beforeEach(withArgs((n) => {}));
check.each([1])('a', (n) => {});
test.each([1])('a', (n) => {});
require('@jest/globals').it.each([1])('a', (n) => {});
