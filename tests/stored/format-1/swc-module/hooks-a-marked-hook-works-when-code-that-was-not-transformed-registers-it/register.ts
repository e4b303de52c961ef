export const register = (fn) => {
  beforeAll(fn);
  beforeEach(fn);
  afterEach(fn);
};
