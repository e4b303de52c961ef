/** Reads a file once for all the rules. */
import type { Rule, SourceCode } from 'eslint';
import { contentsOf } from '../../analysis/calls.js';
import { describeFile } from '../../analysis/description.js';
import { mayNeedEdits } from '../../analysis/edits.js';
import { readOptions, type Settings } from '../../analysis/options.js';
import { type Asker, askersOf } from './askers.js';
import { Code } from './code.js';
import { fromLoop, fromTable, type Table } from './tables.js';
import { copyTree } from './tree.js';

export interface LintedFile {
  askers: Asker[];
  tables: Table[];
  code: Code;
}

const files = new WeakMap<SourceCode, { settings: unknown; file: LintedFile | undefined }>();

/** `check` runs before `no-unused-vars` does, and only for a file with a table and something that asks for names. */
export function onFile(context: Rule.RuleContext, check: (file: LintedFile) => void): Rule.RuleListener {
  return {
    Program() {
      const { sourceCode, filename, cwd } = context;
      const settings = context.settings['each-hooks'];
      const known = files.get(sourceCode);
      const isKnown = known !== undefined && known.settings === settings;
      try {
        if (!isKnown) {
          files.set(sourceCode, { settings, file: read(sourceCode, readOptions(settings), filename, cwd) });
        }
        const { file } = files.get(sourceCode)!;
        if (file) check(file);
      } catch (error) {
        // Generated code can nest deeper than the stack allows. The runtime still checks its hooks.
        if (!(error instanceof RangeError)) throw error;
      }
    },
  };
}

function read(source: SourceCode, settings: Settings, filename: string, cwd: string): LintedFile | undefined {
  if (!mayNeedEdits(source.text, settings)) return undefined;
  const program = copyTree(source);
  const contents = contentsOf(program);
  const description = describeFile(program, { loops: settings.loops, filename, cwd });
  if (description.tables.length + description.loops.length === 0) return undefined;
  const code = new Code(contents);
  const askers = askersOf(description, code, settings.bareHooks);
  if (askers.length === 0) return undefined;
  const tables = [
    ...description.tables.map((table) => fromTable(table, code)),
    ...description.loops.map((loop) => fromLoop(loop, code)),
  ];
  return { askers, tables, code };
}
