import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
import { Button } from "./button";
beforeEach(_hook(element => render(<main>{element}</main>), "beforeEach 3:1 (element)"));
_table(it.each(_each([<Button key="a" />]))("renders", element => {}), "4:1 (element)", "renders");
