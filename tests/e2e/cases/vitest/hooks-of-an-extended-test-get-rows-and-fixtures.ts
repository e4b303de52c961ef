const base = test.extend({ server: [async ({}, use) => use('server'), { scope: 'file' }], user: 'ann' });
base.beforeAll(({ server, db }) => log(server, db));
base.beforeAll(({ server }) => log('native', server));
base.beforeEach(({ user, db }) => log(user, db));
describe.each([{ db: 'pg' }])('row', () => base('test', () => {}));

export const expected = { needs: 'around hooks', log: ['native server', 'server pg', 'ann pg'] };
