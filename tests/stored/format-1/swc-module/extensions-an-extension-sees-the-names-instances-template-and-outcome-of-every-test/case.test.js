import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@extensions-an-extension-sees-the-names-instances-template-and-outcome-of-every-test/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { extend } from 'each-hooks';
const large = {
    items: Array(100000).fill(0)
};
extend({
    name: 'report',
    beforeTest (testInfo) {
        for (const swap of [
            ()=>testInfo.args.data = 0,
            ()=>testInfo.values[0] = 0,
            ()=>testInfo.args = {}
        ]){
            expect(swap).toThrow();
        }
    },
    afterTest: ({ template, args, status })=>log(template, Object.keys(args), args.data === large, status)
});
_table(it.each(_each([
    [
        1,
        large
    ],
    [
        2,
        large
    ]
]))('row %s', (n, data)=>{
    expect(data).toBe(large);
    if (n === 2) throw new Error('two');
}), "17:1 (n, data)", "row %s");
it('plain', ()=>{});
it.skip('skipped', ()=>{});
