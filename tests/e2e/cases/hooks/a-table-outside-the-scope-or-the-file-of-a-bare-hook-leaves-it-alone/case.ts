import { declare } from './tables';

const native = (argument) => {
  log(typeof argument);
  if (argument.task === undefined) argument();
};
describe('without', () => {
  beforeEach((platform) => native(platform));
  afterEach((other) => native(other));
  declare();
});
describe('with', () => it.each(['ios'])('row', (platform) => {}));

export const expected = { log: ['function', 'function'] };
