import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  table: _table
} = _forFile(3);
jest.mock("./a", () => fake());
jest.mock("./b", factory);
vi.mock("./c", async os => kit.make(await os()));
function fake() {
  return deeper();
}
function deeper() {
  for (const name of names) stub(name);
  stub.mockImplementation(os => os);
}
function factory() {
  afterEach(reset);
}
const kit = {
  make(real) {
    Object.keys(real).forEach(key => stub(key));
  }
};
const expected = [fake(), kit.make({})];
_table(it.each(_each(["ios"]))("%s", _callback(os => {})), "22:1 (os)", "%s");
