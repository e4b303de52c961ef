import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
import { imported } from "./helpers";
function declared(os, version) {}
const wrapped = fakeAsync(retry(os => {}, 3));
const bound = declared.bind(null);
const marked = fakeAsync(withArgs(_marked(os => {}, "7:26 (os)")));
const {
  part
} = fakeAsync(os => {});
let assigned;
assigned = os => {};
let twice = fakeAsync(os => {});
twice = fakeAsync(version => {});
_hook(beforeEach(_hookFn(wrapped, "15:1 unread (os)")));
_hook(beforeEach(_hookFn(bound, "16:1 unread (os, version?)")));
_hook(beforeEach(_hookFn(declared.bind(owner), "17:1 unread (os, version?)")));
_hook(beforeEach(_hookFn(assigned, "18:1 unread (os)")));
_hook(beforeEach(_hookFn(imported, "21:1 unread")));
_hook(beforeEach(_hookFn(helpers.prepare, "22:1 unread")));
_hook(beforeEach(_hookFn(makeHook(), "23:1 unread")));
_hook(beforeEach(_hookFn(declared.bind(null, "ios"), "24:1 unread")));
_hook(beforeEach(_hookFn(marked, "25:1 unread")));
_hook(beforeEach(_hookFn(part, "26:1 unread")));
_hook(beforeEach(_hookFn(twice, "27:1 unread")));
_hook(beforeEach(_hookFn(helpers.render, "30:1 unread called")));
helpers.render();
_hook(beforeEach(_hookFn(mount.bind(null), "32:1 unread called ({ os })")));
function mount({
  os
}) {}
mount({});
_table(it.each(_each(["ios"]))("row", _callback(os => {})), "36:1 (os)", "row");
