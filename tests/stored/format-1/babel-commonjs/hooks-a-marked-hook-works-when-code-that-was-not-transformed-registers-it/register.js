"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.register = void 0;
const register = fn => {
  beforeAll(fn);
  beforeEach(fn);
  afterEach(fn);
};
exports.register = register;