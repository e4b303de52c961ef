export const prepare = (fn) => beforeEach(fn);
export const prepareAs = (title, fn) => beforeEach(fn);
export const install = ({ before }) => beforeEach(before);
export class Builder {
  constructor(after = () => {}) {
    afterEach(after);
  }
  before(fn) {
    return (beforeEach(fn), this);
  }
}
