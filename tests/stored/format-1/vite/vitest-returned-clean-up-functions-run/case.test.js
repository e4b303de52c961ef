import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { describe, it, beforeEach, beforeAll } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@vitest-returned-clean-up-functions-run/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
beforeAll(_hook((db) => () => log("closed", db), "beforeAll 1:429 (db)"));
beforeEach(_hook((n) => () => log("cleaned", n), "beforeEach 2:1 (n)"));
_table(describe.each(_each(["pg", "lite"]))("%s", (db) => _table(it.each(_each([1]))("row", (n) => {}), "3:45 (n)", "row")), "3:1 (db)", "%s");
