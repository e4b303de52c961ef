import _ from 'lodash';
import each from 'jest-each';

beforeEach((done) => done());
_.each([1], (a) => {});
$('li').each((index) => {});
Symbol.for('a');
each([1]).it('a', (a) => {});
