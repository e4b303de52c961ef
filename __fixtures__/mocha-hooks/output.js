import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  table: _table
} = _forFile(3, "connection os");
import { after as afterTests } from "node:test";
import { teardown } from "./database";
const mocha = require("mocha");
_hook(before(_hookFn(os => {}, "5:1 (os)")));
_hook(suiteSetup(_hookFn(function (os) {}, "6:1 (os)")));
_hook(afterTests(_hookFn(os => {}, "7:1 (os)")));
_hook(_receiver(mocha).setup(_hookFn(os => {}, "8:1 (os)")));
_hook(beforeEach("a named hook", _hookFn(os => {}, "9:1 (os)")));
_hook(afterEach(`also ${named}`, _hookFn(imported, "10:1 unread")));
beforeEach("only a name");
_hook(_receiver(teardown)(_hookFn(connection => {}, "12:1 helper (connection)")));
_hook(_receiver(element, "before").before(_hookFn(os => {}, "13:1 helper (os)")));
_table(it.each(_each(rows))("a", _callback(os => {})), "14:1 (os)", "a");
