import { forFile as _forFile } from "each-hooks/runtime";
const { for: _for, hook: _hook, table: _table } = _forFile(1);
import { describe, test, beforeEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@vitest-a-row-hook-gets-fixtures-and-a-fixture-never-makes-one/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
const dbTest = test.extend({
	db: async ({}, use) => {
		log("open");
		await use("fixture");
		log("close");
	},
	age: 40,
	unused: async ({}, use) => {
		log("never");
		await use(0);
	}
});
describe("both", () => {
	beforeEach(_hook((n, { db }) => log(n, db), "beforeEach 14:3 (n, { db })"));
	beforeEach(_hook((n) => log("positional", n), "beforeEach 15:3 (n)"));
	_table(dbTest.for(_for([1]))("row", (n) => {}), "16:3 (n)", "row");
});
describe("fixture only", () => {
	beforeEach(_hook(({ db }) => log(db), "beforeEach 19:3 ({ db })"));
	beforeEach(_hook(({ age }) => log(age), "beforeEach 20:3 ({ age })"));
	_table(dbTest.for(_for([{
		db: "row",
		page: 1
	}]))("row", () => {}), "21:3 ()", "row");
});
