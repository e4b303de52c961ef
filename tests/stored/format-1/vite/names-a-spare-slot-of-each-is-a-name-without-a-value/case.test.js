import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { it, beforeEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@names-a-spare-slot-of-each-is-a-name-without-a-value/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
beforeEach(_hook((n, spare) => log(n, spare), "beforeEach 1:443 (n, spare)"));
_table(it.each(_each([[1]]))("test", (n, spare) => {}), "2:1 (n, spare)", "test");
