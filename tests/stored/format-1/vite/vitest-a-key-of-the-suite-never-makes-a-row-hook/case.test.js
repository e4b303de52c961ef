import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { describe, it, beforeAll } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@vitest-a-key-of-the-suite-never-makes-a-row-hook/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
describe("block", () => {
	beforeAll(_hook(({}, { name }) => log(name), "beforeAll 2:3 ({ }, { name })"));
	_table(describe.each(_each([{ name: "row" }]))("row", () => it("test", () => {})), "3:3 ()", "row");
});
