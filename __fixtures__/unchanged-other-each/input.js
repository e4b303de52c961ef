import _ from 'lodash';
import each from 'jest-each';
import { list } from './list';

beforeEach((done) => done());
_.each([1], (a) => {});
$('li').each((index) => {});
Symbol.for('a');
list.each([1])('a', (a) => {});
each([1]).it('a', (a) => {});
cases.each([1])('a', (a) => {});
