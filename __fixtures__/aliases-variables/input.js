const extended = test.extend({ db: 1 });
const maybe = ok ? it : it.skip;
const { each } = it;
const table = ok ? it.each : it.skip.each;
const setUp = beforeEach;
var a = b, b = a;

setUp((n) => {});
extended.each([1])('extended', (n) => {});
maybe.each([1])('conditional', (n) => {});
(ok ? it : it.skip).each([1])('inline conditional', (n) => {});
each([1])('destructured', (n) => {});
table([1])('method', (n) => {});
globalThis.it.each([1])('global', (n) => {});
a.each([1])('a cycle', (n) => {});
