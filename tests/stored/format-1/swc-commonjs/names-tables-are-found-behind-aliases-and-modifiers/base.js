"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
Object.defineProperty(exports, "dbTest", {
    enumerable: true,
    get: function() {
        return dbTest;
    }
});
const dbTest = test;
