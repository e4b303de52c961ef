import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table,
  values: _values
} = _forFile(3);
import { withValues, withValues as renamed } from "./base";
import * as base from "./base";
const declared = ({
  db
}) => {};
_hook(afterEach(_hookFn(withValues(_values(({
  db,
  os = "ios"
}) => {}, "6:11 ({ db, os? })")))));
_hook(beforeEach(fakeAsync(_hookFn(renamed(_values(declared, "7:22 ({ db })"))))));
_hook(aroundEach(_hookFn(base.withValues(_values((run, {
  db
}) => {}, "8:12 (run, { db })")))));
_table(it.each(_each(rows))("a table", _callback(withValues(_values(({
  os,
  users
}) => {}, "9:26 ({ os, users })")))), "9:1", "a table");
it("plain", withValues(_values(() => {}, "10:13 ()")));
_hook(prepare(_hookFn(withValues(_values(({
  db
}) => {}, "11:9 ({ db })")))));
export const check = name => withValues(_values(({
  db
}) => {}, "12:40 ({ db })"));
it("unread", withValues(imported));
withValues(declared, "two arguments");
it("inside a test", () => withValues(({
  db
}) => {}));
function inPage(form) {
  return form.withValues(({
    name
  }) => name);
}
