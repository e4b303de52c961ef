beforeEach((how) => log(how));
const itIf = (ok) => (ok ? it : it.skip);
itIf(true).each(['helper'])('%s', (how) => {});
let later;
if (Date.now() > 0) later = it;
later.each(['assigned'])('%s', (how) => {});
const kit = { run: it };
kit['r' + 'un'].each(['computed'])('%s', (how) => {});
kit?.run?.each(['optional'])('%s', (how) => {});
(globalThis as any).customGlobal = it;
(globalThis as any).customGlobal.each(['global'])('%s', (how) => {});
((check) => check.each(['parameter'])('%s', (how) => {}))(it);
const { made } = (() => ({ made: it }))();
made['each'](['factory'])('%s', (how) => {});

export const expected = {
  log: ['helper', 'assigned', 'computed', 'optional', 'global', 'parameter', 'factory'],
};
