beforeEach.call(null, (os) => {});
afterEach.apply(undefined, [(os) => {}, 100]);
hooks.beforeAll.call(hooks, (os) => {});
before.call(this, 'titled', (os) => {});
beforeEach.apply(null, args);
beforeEach.apply(null, [...others, (os) => {}]);
prepare.call(null, (os) => {});
it.each(rows)('on %s', (os) => {});
