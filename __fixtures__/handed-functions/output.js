import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  handed: _handed,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(2, "hooks");
import { extend } from "each-hooks";
Reflect.apply(beforeEach, null, _handed([os => {}], "4:34 unread (os)", "0"));
const result = kit.prepare("title", _handed(os => {}, "5:37 unread (os)"), _handed(async function ({
  version
}) {}, "5:57 unread ({ version })"));
install(_handed(_handed(_handed({
  before: os => {},
  async after(os) {},
  "a b": [, {
    0: os => {}
  }],
  other: unknown => {}
}, "6:11 unread (os)", "before"), "6:37 unread (os)", "after"), "6:63 unread (os)", "a b", "1", "0"));
function declared(os = "web") {}
prepare(_handed(declared, "8:1 unread called (os?)"));
prepare(_handed({
  declared
}, "8:1 unread called (os?)", "declared"), ..._handed([declared], "8:1 unread called (os?)", "0"));
declared();
export async function exported(os) {}
prepare(_handed(exported, "12:8 unread (os)"));
const hooks = {
  before: os => {},
  after: version => {}
};
const {
  after
} = hooks;
install(_handed(hooks.before, "14:17 unread (os)"), _handed(after, "14:37 unread (version)"), _handed(_handed({
  ...hooks
}, "14:17 unread (os)", "before"), "14:37 unread (version)", "after"));
new Kit(_handed({
  ["before"]: os => {}
}, "17:12 unread (os)", "before"), _handed(version => {}, "17:37 unread (version)"));
const go = () => kit.prepare(_handed(os => {}, "18:30 unread (os)"));
describe("block", () => [1].forEach(() => void go()));
export function suite() {
  builder().before(_handed(os => {}, "22:13 unread (os)")).build();
  it("test", () => {});
}
const compared = os => {};
_hook(prepare(_handed(compared, "28:18 unread shared (os)")));
kit?.prepare(compared).build();
const listed = os => {};
const listeners = [listed];
_hook(_hook(install(_handed(listeners, "31:16 unread shared (os)", "0"), _handed(listed, "31:16 unread shared (os)"))));
_hook(new Kit(_handed(listed, "31:16 unread shared (os)")));
_hook(_hook(prepare(_handed(_handed(isSlow ? os => {} : fallback || (version => {}), "35:18 unread shared (os)"), "35:44 unread shared (version)"))));
_hook(install(_handed(_handed({
  before: os => {},
  ...overrides,
  after: os => {}
}, "36:11 unread shared (os)", "before"), "36:45 unread (os)", "after")));
const script = () => document.find("a", os => {});
const known = rows.filter(os => {});
_hook((fn => fn())(_hookFn(os => {}, "41:1 (os)"), 1));
const stored = fakeAsync(os => {});
_hook(beforeEach(_hookFn(stored, "43:1 unread (os)")));
_hook(beforeEach(fakeAsync(_hookFn(os => {}, "44:1 wrapped (os)"))));
it("test", wrap(os => {}));
extend({
  name: "all",
  resolve: {
    db: ({
      os
    }) => {}
  }
});
install({
  [key]: os => {},
  get os() {},
  set os(os) {}
}, [...list, os => {}], hooks2[key]);
var first = [second],
  second = [first];
install(first);
_table(it.each(_each([["ios", 17]]))("row", _callback((os, version) => {
  expect(last("a", os => {})).toBe(compared ?? listeners);
})), "51:1 (os, version)", "row");
