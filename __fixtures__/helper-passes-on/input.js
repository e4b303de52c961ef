import { reset } from './state';

export const once = (fn) => beforeAll(fn);
export function install({ after }, options) {
  afterEach(after);
  beforeEach(options.before, 100);
  beforeEach((os) => {});
  afterAll(reset);
}
