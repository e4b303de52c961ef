import { extend } from 'each-hooks';

class Server {
  name = 'server';
  timeout = 1;
  only = true;
  fails = 3;
  beforeTest() {
    log(this.timeout, this.only, this.fails);
  }
}
extend(new Server());
it.each([1])('row %s', (n) => sleep(20));

export const expected = { log: ['1 true 3'] };
