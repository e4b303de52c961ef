beforeEach((platform) => {});

for (const [platform, version = 1] of devices) it(`logs in on ${platform}`, () => {});
for (const { os, screen: { width }, ...others } of devices) {
  const os = 1;
  test('shadowed', check);
}
for (const key in table) describe(key, () => it('inside a describe', () => {}));
for (let i = 0, j = 1; i < 2; i++) it.skip('counted ' + i, () => {});
for (i = 0, [j] = pair; ; ) it('assigned', () => {});
for (;;) it.todo(name);
for (device of devices) it(device.name, wrap(run));
for ([state.current, __proto__] of pairs) it('odd targets', () => {});
for await (const { os } of stream) it(os, () => {});
outer: inner: for (const a of as) {
  for (const b of bs) {
    if (b) continue outer;
    it.each(rows)('a table in two loops', (c) => {});
  }
}
if (ok) for (var a of as) it('no braces', () => {});
else for (const b of bs) it('nor here', () => {});
