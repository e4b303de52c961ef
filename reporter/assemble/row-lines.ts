/** Gives failed rows their lines. A run in which no row fails reads no source and loads no parser. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { TableRecord } from '../capture/protocol.js';
import type * as finder from '../lines/index.js';

export class RowLines {
  private readonly byFile = new Map<string, (position: string) => number[]>();
  private readonly byTable = new Map<TableRecord, number[]>();

  constructor(private readonly root: string) {}

  of(table: TableRecord, index: number): number | undefined {
    if (!this.byTable.has(table)) this.byTable.set(table, this.find(table));
    return this.byTable.get(table)![index];
  }

  private find({ file, line, column, loop }: TableRecord): number[] {
    try {
      if (!this.byFile.has(file)) {
        this.byFile.set(file, () => []);
        const code = readFileSync(resolve(this.root, file), 'utf8');
        const { rowLinesIn } = createRequire(__filename)('./row-lines.js') as typeof finder;
        this.byFile.set(file, rowLinesIn(code, file));
      }
      return this.byFile.get(file)!(loop ?? `${line}:${column}`);
    } catch {
      // The file is gone, or has a syntax that only its own compiler reads. The table's line still stands.
      return [];
    }
  }
}
