const waiting = [];

export const once = (fn) => beforeAll(fn);
export const last = (fn) => afterAll(fn);
export const eachTime = (fn) => beforeEach(fn);
export const add = (fn) => void waiting.push(fn);
export const flush = () => waiting.splice(0).forEach((fn) => afterEach(fn));
