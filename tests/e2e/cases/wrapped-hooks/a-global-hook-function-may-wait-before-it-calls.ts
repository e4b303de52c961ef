const original = globalThis.beforeEach;
const real = beforeEach;
globalThis.beforeEach = (fn) =>
  real(async (...args) => {
    await sleep(1);
    return fn(...args);
  });
globalThis.beforeEach((os) => log(os));
globalThis.beforeEach = original;
const setUp = (fn) => beforeEach(() => fn());
setUp((os) => log('custom', os));
it.each(['ios', 'android'])('%s', (os) => {});

export const expected = { log: ['ios', 'custom ios', 'android', 'custom android'] };
