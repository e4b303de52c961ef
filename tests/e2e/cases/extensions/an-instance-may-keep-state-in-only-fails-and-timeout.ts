import { extend } from 'each-hooks';

class Polling {
  name = 'polling';
  only = true;
  fails = 2;
  timeout = 1;

  beforeTest() {
    log(this.only, this.fails, this.timeout);
  }
}

for (const field of ['only', 'fails', 'timeout']) {
  try {
    extend({ name: 'plain', [field]: 1 });
  } catch (error) {
    log(error.message);
  }
}

describe('with the instance', () => {
  extend(new Polling());
  it('passes, slower than the field says', () => sleep(20));
});
describe('without it', () => {
  it('runs too', () => log('ran'));
});

export const expected = {
  log: [
    ...['only', 'fails', 'timeout'].map(
      (field) => `each-hooks: "${field}" of the extension "plain" must be a function.`,
    ),
    'true 2 1',
    'ran',
  ],
};
