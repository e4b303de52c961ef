const isSlow = false;
const kit = { prepare: beforeEach, later: (fn) => afterEach(fn), keep: (fn) => fn };
const hookFor = (when) => (when === 'before' ? beforeEach : afterEach);

(isSlow ? beforeAll : beforeEach)((os) => log('choice', os));
kit.prepare((os) => log('member', os));
hookFor('before')((os) => log('result', os));
[beforeEach].forEach((hook) => hook((os) => log('parameter', os)));
kit.later((os) => log('method', os));
kit.keep((os) => log('never'));

it.each(['ios'])('on %s', (os) => {});

export const expected = { log: ['choice ios', 'member ios', 'result ios', 'parameter ios', 'method ios'] };
