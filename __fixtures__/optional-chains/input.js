it?.each([1])('first link', (n) => {});
it.only?.each?.([1])?.('every link', (n) => {});
it?.each([1])('the chain goes on', (n) => {}).timeout(1);
it.each([1])('no chain', (n) => {}).timeout(1);

api?.beforeEach((n) => {});
api.beforeEach?.((n) => {});
api?.hooks.beforeEach((n) => {});
api?.beforeEach((n) => {}).then(done);
