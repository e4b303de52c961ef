'use strict';
const globals_1 = require('@jest/globals');
const each_hooks_1 = require('each-hooks');
const api = tslib_1.__importStar(require('./fixtures'));

(0, globals_1.beforeEach)((0, each_hooks_1.withArgs)((n) => {}));
(0, globals_1.afterEach)((n) => {});
globals_1.it.each([1])('a', (n) => {});
api.test.each([1])('a', (n) => {});
