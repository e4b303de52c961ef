import { used } from './helpers';

extend({ name: 'db', resolve: { db: () => (log('build'), 'db') } });
it('after an import', () => log('first', used));

const forTest = withArgs((db) => log('test', db));
it('after the callback of a later test', () => log('second'));
it('plain', forTest);

const forTable = withArgs((n, db) => log('row', db));
it('after the callback of a later table', () => log('third'));
it.each([1])('row', forTable);

export const expected = {
  log: ['first 1', 'second', 'build', 'test db', 'third', 'build', 'row db'],
};
