'use strict';
const globals_1 = require('@jest/globals');
const each_hooks_1 = require('each-hooks');
const api = tslib_1.__importStar(require('./fixtures'));

(0, globals_1.beforeEach)((0, each_hooks_1.withArgs)((n) => {}));
(0, globals_1.afterEach)((n) => {});
globals_1.it.each([1])('a', (n) => {});
api.test.each([1])('a', (n) => {});

globals_1.it.each([{ a: 1 }])('a', (_a) => __awaiter(void 0, [_a], void 0, function* ({ a }) {}));
(0, globals_1.beforeEach)(function (a_1) {
  return tslib_1.__awaiter(this, arguments, void 0, function* (a, b = 1) {});
});
(0, globals_1.afterEach)((a) => __awaiter(void 0, void 0, void 0, function* () {}));
(0, globals_1.afterEach)((a) => other(void 0, void 0, void 0, function* (b) {}));
