try {
} catch (it) {
  it.each([1])('a caught error', (a) => {});
}
(function test() {
  test.each([1])('its own name', (a) => {});
})();
(class describe {
  method({ xit }, ...[fit]) {
    describe.each([1])('its class', (a) => {});
    xit.each([1])('a key', (a) => {});
    fit.each([1])('an element', (a) => {});
    it.each([1])('the global', (a) => {});
  }
});
function hoisting() {
  xtest.each([1])('declared further down', (a) => {});
  if (ok) {
    var xtest;
  }
}
for (const it of runners) it.each([1])('a loop variable', (a) => {});
const { made = (suite) => suite.each([1])('a parameter in a default', (a) => {}) } = it;
({ set value(test) { test.each([1])('a setter', (a) => {}); } });

export default function exported(a) {}
test.each([1])('the default export', exported);
