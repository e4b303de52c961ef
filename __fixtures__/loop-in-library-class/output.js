import { forFile as _forFile } from "each-hooks";
const {
  declared: _declared,
  eachItem: _eachItem,
  receiver: _receiver
} = _forFile(3);
export class Tester {
  run(name, test) {
    this.constructor.describe(name, () => {
      _receiver(test.valid).forEach(_eachItem(item => {
        _declared(this.constructor[item.only ? "itOnly" : "it"](item.code, () => {
          for (const line of item.lines) check(line);
        }), "6:9 computed", "item.code");
      }, "5:7 builtin (item)"));
    });
  }
  check(lines) {
    for (const line of lines) check(line);
  }
}
