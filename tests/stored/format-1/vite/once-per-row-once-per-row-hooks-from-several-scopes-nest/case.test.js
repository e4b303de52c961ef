import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { describe, it, beforeAll, afterAll } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@once-per-row-once-per-row-hooks-from-several-scopes-nest/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
beforeAll(_hook((db) => log("file before"), "beforeAll 1:447 (db)"));
afterAll(_hook((db) => log("file after"), "afterAll 2:1 (db)"));
describe("group", () => {
	beforeAll(_hook(({ db }) => log("group before"), "beforeAll 4:3 ({ db })"));
	afterAll(_hook(({ db }) => log("group after"), "afterAll 5:3 ({ db })"));
	_table(describe.each(_each([{ db: "pg" }]))("row", () => it("test", () => {})), "6:3 ()", "row");
});
