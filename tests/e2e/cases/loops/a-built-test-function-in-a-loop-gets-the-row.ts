const kit = (() => ({ made: it, when: (ok: boolean) => (ok ? it : it.skip) }))();
const { made } = kit;
const body = () => {};

beforeEach((os) => log(os));

for (const os of ['declared']) made(os, body);
for (const os of ['member']) kit.made(os, () => {});
['call'].forEach((os) => kit.when(true)(os, () => {}));
// This loop may declare tests by its looks, and declares none.
for (const os of ['none']) new Map().set(os, () => {});
it('is in no loop', () => {});

export const expected = { log: ['declared', 'member', 'call'] };
