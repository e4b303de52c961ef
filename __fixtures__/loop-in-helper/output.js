import { forFile as _forFile } from "each-hooks";
const {
  declared: _declared,
  startLoop: _startLoop
} = _forFile(3);
export function behavesLikeAList(it, kinds) {
  {
    const _loop = _startLoop("3:3 tests (kind)");
    try {
      for (const kind of kinds) {
        _loop.next({
          kind
        });
        _declared(it(kind, () => {}), "3:29 computed", "kind");
      }
    } finally {
      _loop.end();
    }
  }
}
