import { extend } from 'each-hooks';

extend({ name: 'a' });
it.each([1])('a', (n) => {});
