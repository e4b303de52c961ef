import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { it, beforeEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@names-a-plain-object-row-gives-its-keys-also-those-that-the-callback-leaves-out/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
class Case {
	hidden = 1;
}
beforeEach(_hook((os, hidden = "none") => log(os, hidden), "beforeEach 4:1 (os, hidden?)"));
_table(it.each(_each([{
	os: "ios",
	hidden: 2
}]))("plain", () => {}), "5:1 ()", "plain");
_table(it.each(_each([Object.assign(Object.create(null), { os: "bare" })]))("without a prototype", () => {}), "6:1 ()", "without a prototype");
_table(it.each(_each([new Case()]))("an instance", (os) => {}), "7:1 (os)", "an instance");
