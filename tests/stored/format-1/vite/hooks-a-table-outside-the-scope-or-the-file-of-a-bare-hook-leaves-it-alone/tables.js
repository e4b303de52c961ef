import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, table: _table } = _forFile(1);
import { it } from "vitest";
export const declare = () => _table(it.each(_each([1]))("from a helper", (other) => {}), "1:130 (other)", "from a helper");
