function draw(context) {
  for (const point of points) context.fillText('a', point);
}
for (const a of all) count += a;
all.forEach((a) => (count += a));
all.map(String);
const names = all.map(nameOf);
$('li').each((index) => show(index));
pool.map(all, (a) => work(a));
all.filter((a) => it('not a loop', () => {}));
while (more()) it('no head', () => {});
it('a test', () => {
  for (const a of all) step('inside a test', () => {});
});
beforeEach(() => all.forEach((a) => step('inside a hook', () => {})));
