"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
Object.defineProperty(exports, "register", {
    enumerable: true,
    get: function() {
        return register;
    }
});
const register = (fn)=>{
    beforeAll(fn);
    beforeEach(fn);
    afterEach(fn);
};
