import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  declared: _declared,
  each: _each,
  table: _table
} = _forFile(3);
it("runs once", () => {});
describe("runs once", () => it("too", () => {}));
_table(describe.each(_each(rows))("%s", _callback(row => {
  if (row.ok) _declared(it("accepts", () => {}), "5:15", "accepts");else _declared(it.skipIf(slow)("rejects " + "it", run), "6:8", "rejects it");
  _declared(pick(row)(`parses ${row.text}`, () => {}), "7:3 computed", "parses ${row.text}");
  describe("inner", () => _declared(test.todo(row.name), "8:27 computed", "row.name"));
  log("no test", row);
})), "4:1 (row)", "%s");
function shared() {
  _declared(it("in a helper", () => {}), "12:3", "in a helper");
}
describe("a block", () => {
  const check = name => _declared(it(name, () => {}), "15:27 computed", "name");
});
