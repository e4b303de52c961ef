import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
import { it as check, beforeEach as before } from "vitest";
import * as globals from "@jest/globals";
import { test, dbTest, fixture } from "./fixtures";
import suite from "./suite";
before(_hook(n => {}, "beforeEach 6:1 (n)"));
globals.afterEach(_hook(n => {}, "afterEach 7:1 (n)"));
test.beforeAll(_hook(({
  n
}) => {}, "test.beforeAll 8:1 ({ n })"));
_table(check.each(_each([1]))("renamed", n => {}), "9:1 (n)", "renamed");
_table(globals.it.each(_each([1]))("namespace", n => {}), "10:1 (n)", "namespace");
_table(test.each(_each([1]))("local file", n => {}), "11:1 (n)", "local file");
_table(dbTest.each(_each([1]))("named like a test", n => {}), "12:1 (n)", "named like a test");
_table(fixture.extend({}).each(_each([1]))("extended", n => {}), "13:1 (n)", "extended");
_table(suite.each(_each([1]))("default", n => {}), "14:1 (n)", "default");
const {
  describe: group
} = await import("vitest");
_table(group.each(_each([1]))("dynamic", n => {}), "17:1 (n)", "dynamic");
if (import.meta.vitest) {
  const {
    it
  } = import.meta.vitest;
  _table(it.each(_each([1]))("in source", n => {}), "21:3 (n)", "in source");
}
