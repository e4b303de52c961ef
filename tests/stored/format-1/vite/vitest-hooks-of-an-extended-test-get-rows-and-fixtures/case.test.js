import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { describe, test } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@vitest-hooks-of-an-extended-test-get-rows-and-fixtures/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
const base = test.extend({
	server: [async ({}, use) => use("server"), { scope: "file" }],
	user: "ann"
});
base.beforeAll(_hook(({ server, db }) => log(server, db), "test.beforeAll 2:1 ({ server, db })"));
base.beforeAll(_hook(({ server }) => log("native", server), "test.beforeAll 3:1 ({ server })"));
base.beforeEach(_hook(({ user, db }) => log(user, db), "test.beforeEach 4:1 ({ user, db })"));
_table(describe.each(_each([{ db: "pg" }]))("row", () => base("test", () => {})), "5:1 ()", "row");
