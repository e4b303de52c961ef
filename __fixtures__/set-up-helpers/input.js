const render = (props = {}) => {};
function applied({ os }) {}
function aliased(os) {}
function recursive(os) {
  retry(() => recursive(os));
}
const alias = aliased;

beforeEach(render);
beforeEach(applied);
beforeEach(wrap(aliased));
beforeEach(recursive);
it.each(rows)('a', ({ props }) => {
  render(props);
  applied.apply(null, []);
  alias();
});
