import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, table: _table } = _forFile(1);
import { it } from "vitest";
export const reversedTest = { each: (rows) => (title, fn) => _table(it.each(_each([...rows].reverse()))(title, (n) => fn(n)), "2:34 (n)", title) };
