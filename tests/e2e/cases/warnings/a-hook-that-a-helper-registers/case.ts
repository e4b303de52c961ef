import { Builder, install, prepare, prepareAs } from './kit';

// Jest and Mocha pass `done` where Vitest passes an object.
const finish = (given) => (typeof given === 'function' && !given.task ? given() : undefined);

describe('a condition', () => {
  const isDone = install && prepare((condition) => finish(condition));
  it.each(['ios'])('row', (condition) => {});
});
describe('a later argument', () => {
  prepareAs('title', (later) => finish(later));
  it.each(['ios'])('row', (later) => {});
});
describe('a declared function', () => {
  function start(declared) {
    return finish(declared);
  }
  prepare(start);
  prepare(start);
  it.each(['ios'])('row', (declared) => {});
});
describe('a method', () => {
  install({
    before(method) {
      return finish(method);
    },
  });
  it.each(['ios'])('row', (method) => {});
});
describe('an object in a variable', () => {
  const before = (stored) => finish(stored);
  const hooks = { before };
  install(hooks);
  it.each(['ios'])('row', (stored) => {});
});
describe('a chain', () => {
  const builder = new Builder().before((chained) => finish(chained)).before(() => {});
  it.each(['ios'])('row', (chained) => {});
});
describe.each([{ database: 'pg' }])('a constructor', (row) => {
  new Builder((database) => finish(database));
  it('test', () => {});
});

export const expected = {
  needs: 'warnings from helpers',
  warnings: 'condition later declared method stored chained database'
    .split(' ')
    .map((name) => `takes "${name}", which is a row name, but it cannot be given its row`),
};
