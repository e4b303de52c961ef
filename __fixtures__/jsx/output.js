import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "element");
import { Button } from "./button";
_hook(beforeEach(_hookFn(element => render(<main>{element}</main>), "3:1 (element as 'JSX.Element')")));
_table(it.each(_each([<Button key="a" />]))("renders", _callback(element => {})), "4:1 (element)", "renders");
