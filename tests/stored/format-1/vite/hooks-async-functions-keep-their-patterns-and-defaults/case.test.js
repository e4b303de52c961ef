import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { it, beforeEach, afterEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@hooks-async-functions-keep-their-patterns-and-defaults/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
beforeEach(_hook(async ({ a }, b = "default") => log(a, b), "beforeEach 1:445 ({ a }, b?)"));
afterEach(_hook(async function(c, b = "default") {
	log(c, b);
}, "afterEach 2:1 (c, b?)"));
_table(it.each(_each([[1, { inner: 2 }]]))("row", async (a, { inner: c }) => {}), "5:1 (a, { inner: c })", "row");
