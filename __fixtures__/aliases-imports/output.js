import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  table: _table
} = _forFile(3, "n");
import { it as check, beforeEach as before } from "vitest";
import * as globals from "@jest/globals";
import { test, dbTest, fixture } from "./fixtures";
import suite from "./suite";
_hook(before(_hookFn(n => {}, "6:1 (n)")));
_hook(_receiver(globals).afterEach(_hookFn(n => {}, "7:1 (n)")));
_hook(_receiver(test).beforeAll(_hookFn(({
  n
}) => {}, "8:1 ({ n })")));
_table(check.each(_each([1]))("renamed", _callback(n => {})), "9:1 (n)", "renamed");
_table(globals.it.each(_each([1]))("namespace", _callback(n => {})), "10:1 (n)", "namespace");
_table(test.each(_each([1]))("local file", _callback(n => {})), "11:1 (n)", "local file");
_table(dbTest.each(_each([1]))("named like a test", _callback(n => {})), "12:1 (n)", "named like a test");
_table(fixture.extend({}).each(_each([1]))("extended", _callback(n => {})), "13:1 (n)", "extended");
_table(suite.each(_each([1]))("default", _callback(n => {})), "14:1 (n)", "default");
const {
  describe: group
} = await import("vitest");
_table(group.each(_each([1]))("dynamic", _callback(n => {})), "17:1 (n)", "dynamic");
if (import.meta.vitest) {
  const {
    it
  } = import.meta.vitest;
  _table(it.each(_each([1]))("in source", _callback(n => {})), "21:3 (n)", "in source");
}
