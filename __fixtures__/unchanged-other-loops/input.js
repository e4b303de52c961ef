function draw(context) {
  for (const point of points) context.fillText('a', point);
}
for (const a of all) if (/a/.test(a)) count++;
for (const a of all) console.log('item', a);
for (const a of all) setTimeout(() => {}, a);
for (const a of all) beforeEach((b) => {});
all.filter((a) => it('not a loop', () => {}));
while (more()) it('no head', () => {});
it('a test', () => {
  for (const a of all) step('inside a test', () => {});
});
beforeEach(() => all.forEach((a) => step('inside a hook', () => {})));
