import { list } from './list';
import each from 'jest-each';

const itIf = (ok) => (ok ? it : it.skip);
let later;
later = it;

itIf(true).each([1])('a local helper', (n) => {});
later.each([1])('assigned later', (n) => {});
it[mode].each([1])('a computed member', (n) => {});
make().test.for([1])('a factory', (n) => {});
list.each([1])('an import', (n) => {});
this.runner['for']([1])('a member of this', (n) => {});
each([1])('a bare each', (n) => {});
const { for: loop } = test;
loop([1])('a renamed for', (n) => {});
