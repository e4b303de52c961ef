"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
const _eachhooks = require("each-hooks");
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@extensions-a-malformed-extension-is-refused-at-the-call-naming-the-field/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
const refusal = (extension)=>{
    try {
        (0, _eachhooks.extend)(extension);
    } catch (error) {
        return error.message.replace(/\. .*/, '.');
    }
};
const name = 'x';
for (const extension of [
    null,
    {},
    {
        name,
        priority: '1'
    },
    {
        name,
        skip: true
    },
    {
        name,
        beforeEach () {}
    },
    {
        name,
        afterTest: 1
    },
    {
        name,
        resolve: []
    },
    {
        name,
        resolve: {
            db: 'value'
        }
    },
    {
        name,
        extensions: {}
    },
    {
        name,
        beforeTest: ()=>log('never'),
        extensions: [
            undefined
        ]
    }
])log(refusal(extension));
it('late', ()=>log(refusal({
        name
    })));
