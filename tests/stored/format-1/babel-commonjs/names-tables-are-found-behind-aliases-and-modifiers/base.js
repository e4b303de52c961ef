"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.dbTest = void 0;
const dbTest = exports.dbTest = test;