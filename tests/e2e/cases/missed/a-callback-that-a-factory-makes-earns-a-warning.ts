const isStarted = (actual, wanted) => {};
const checkWith = (assertion) => (os) => assertion('started', os);
const addingLast = (assertion) => (os) => assertion(os, 'started');
const neverCalling = (assertion) => (os) => {};
const passing = (fn) => (version) => fn(version);

beforeEach((os) => log(os));
it.each(['ios'])('in place', (os) => {});
it.each(['android'])('other arguments', checkWith(isStarted)); // here
it.each(['web'])('one more argument', addingLast(isStarted));
it.each(['tv'])('no call', neverCalling(isStarted));
// prettier-ignore
it.each([17])('its own names', passing((version) => {}));

export const expected = {
  needs: 'declared order',
  log: ['ios'],
  warnings: ['<here>', 'case.test.ts:10:', 'case.test.ts:11:'],
};
