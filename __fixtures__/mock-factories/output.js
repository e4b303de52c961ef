import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3);
import { vi as mocker } from "vitest";
jest.mock("./a", () => {
  global.afterEach(reset);
  it.each([1])("in a factory", n => {});
});
jest.unmock("./b").doMock("./c", function () {
  beforeEach(n => {});
});
jest.unstable_mockModule("./d", async () => afterEach(reset));
mocker.hoisted(() => afterEach(reset));
server.mock("/e", () => _hook(afterEach(_hookFn(reset, "12:25 unread"))));
_table(it.each(_each([1]))("outside", _callback(n => {})), "13:1 (n)", "outside");
