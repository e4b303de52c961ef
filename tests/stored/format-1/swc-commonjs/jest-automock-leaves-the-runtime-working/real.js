"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
Object.defineProperty(exports, "name", {
    enumerable: true,
    get: function() {
        return name;
    }
});
const name = ()=>'real';
