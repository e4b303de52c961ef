import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
import { Button } from "./button";
beforeEach(_eachHooks.hook(element => render(<main>{element}</main>), "beforeEach", "3:1 (element)"));
_eachHooks.table(it.each(_eachHooks.each([<Button key="a" />]))("renders", element => {}), "4:1 (element)", "renders");
