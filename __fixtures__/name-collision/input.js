import _each from 'lodash/each';

const _table = 1;
it.each([_table])('a', (_forFile, _table2) => _each(_hook));
beforeEach((table2) => {});
