const run = (outer) => {};

try {
} catch (run) {
  it.each([1])('a caught error', run);
}
(function run() {
  it.each([1])('its own name', run);
})();
(class run {
  method() {
    it.each([1])('its class', run);
  }
});
(({ run }) => it.each([1])('a key', run))();
((...[run]) => it.each([1])('an element', run))();
function hoisting() {
  it.each([1])('declared further down', run);
  if (ok) {
    var run;
  }
}
for (const run of functions) it.each([1])('a loop variable', run);
const { made = (run) => it.each([1])('a parameter in a default', run) } = it;
({ set value(run) { it.each([1])('a setter', run); } });
it.each([1])('not shadowed', run);

export default function exported(a) {}
test.each([1])('the default export', exported);
