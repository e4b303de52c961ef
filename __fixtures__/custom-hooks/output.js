import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  eachTemplate: _eachTemplate,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  receiver: _receiver,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
_hook(_receiver(setUp)(_hookFn(os => {}, "3:1 helper (os)")));
_hook(_receiver(setUp)(_hookFn((_version = 1) => {}, "4:1 helper (_version?)")));
_hook(_receiver(setUp)(_hookFn(({
  heading
}) => {}, "5:1 helper ({ heading })")));
_hook(_receiver(setUp)(_hookFn(key => {}, "6:1 helper (key)")));
_hook(setUp(_hookFn(withArgs(_marked(db => {}, "7:7 (db)")))));
_hook(_receiver(globalThis)[kind](_hookFn(os => {}, "8:1 helper (os)")));
_hook(_receiver(kit, "prepare").prepare(_hookFn(os => {}, "9:1 helper (os)")));
_hook(kit?.hooks.prepare(_hookFn(os => {}, "10:1 helper (os)")));
_hook(_receiver(isSlow ? beforeAll : beforeEach)(_hookFn(os => {}, "11:1 helper (os)")));
_hook(_receiver(hookFor("each"))(_hookFn(os => {}, "12:1 helper (os)")));
[beforeEach, afterEach].forEach(hook => _hook(_receiver(hook)(_hookFn(os => {}, "13:43 helper (os)"))));
await _hook(_receiver(setUp)(_hookFn(os => {}, "14:7 helper (os)")));
_hook(_receiver(kit, "prepare").prepare(fakeAsync(_hookFn(os => {}, "15:1 wrapped helper (os)"))));
class Kit extends Base {
  constructor() {
    super(os => {});
    super.prepare(os => {});
  }
}
setUp(unknown => {});
setUp(([os]) => {});
const result = setUp(os => {});
list.forEach(os => {});
print(list.map(os => {}));
describe(os => {});
describe.skip(os => {});
const known = () => list.filter(os => {});
import(os => {});
beforeEach(() => {
  setUp(os => {});
});
_table(it.each(_each([{
  key: 1
}]))("a", _callback((os, [__version]) => {
  setUp(os => {});
}, "(os, [__version])")), "36:1 (os, [__version])", "a");
_table(it.each(..._eachTemplate`
  first | heading
  ${1}  | ${2}
`)("b", _callback(() => {})), "39:1 ()", "b");
