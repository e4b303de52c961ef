const waiting = [];

export const prepare = (fn) => beforeEach(fn);
export const prepareAs = (title, fn) => beforeEach(fn);
export const install = ({ before }) => beforeEach(before);
export const add = (fn) => void waiting.push(fn);
export const flush = () => waiting.splice(0).forEach((fn) => beforeEach(fn));
export class Builder {
  constructor(after = () => {}) {
    afterEach(after);
  }
  before(fn) {
    return (beforeEach(fn), this);
  }
}
