"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
Object.defineProperty(exports, "reversedTest", {
    enumerable: true,
    get: function() {
        return reversedTest;
    }
});
const _runtime = require("each-hooks/runtime");
const { each: _each, table: _table } = (0, _runtime.forFile)(1);
const reversedTest = {
    each: (rows)=>(title, fn)=>_table(it.each(_each([
                ...rows
            ].reverse()))(title, (n)=>fn(n)), "2:34 (n)", title)
};
