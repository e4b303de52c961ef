/** Reads a file once for all the rules. */
import type { Rule, SourceCode } from 'eslint';
import { contentsOf } from '../../analysis/calls.js';
import { describeFile } from '../../analysis/description.js';
import { mayNeedEdits } from '../../analysis/edits.js';
import type { Description, Hook } from '../../analysis/model.js';
import { isInlineFunction } from '../../analysis/syntax.js';
import { type Asker, askersOf } from './askers.js';
import { Code } from './code.js';
import { Tables } from './scope.js';
import { readSettings, type Settings } from './settings.js';
import { fromLoop, fromTable, mayDeclareTests, type Table } from './tables.js';
import { copyTree } from './tree.js';

export interface LintedFile {
  askers: Asker[];
  tables: Tables;
  code: Code;
  settings: Settings;
}

const files = new WeakMap<SourceCode, { settings: unknown; file: LintedFile | undefined }>();

type Check = (file: LintedFile) => void;

/** `check` runs before `no-unused-vars` does. */
export const onFile = (context: Rule.RuleContext, check: Check): Rule.RuleListener => ({
  Program: () => checkFile(context, check),
});

/** Does nothing for a file that no rule could report. */
export function checkFile(context: Rule.RuleContext, check: Check): void {
  const { sourceCode, filename, cwd } = context;
  const settings = context.settings['each-hooks'];
  const known = files.get(sourceCode);
  try {
    if (!known || known.settings !== settings) {
      files.set(sourceCode, { settings, file: read(sourceCode, readSettings(settings), filename, cwd) });
    }
    const { file } = files.get(sourceCode)!;
    if (file) check(file);
  } catch (error) {
    // Generated code can nest deeper than the stack allows. The runtime still checks its hooks.
    if (!(error instanceof RangeError)) throw error;
  }
}

function read(source: SourceCode, settings: Settings, filename: string, cwd: string): LintedFile | undefined {
  // With the list of provided names, a marked function is checked in a file without tables too.
  const checksPlainTests = settings.provided !== undefined && /\bwith(?:Args|Values)\b/.test(source.text);
  if (!checksPlainTests && !mayNeedEdits(source.text, settings)) return undefined;
  const describe = (extent: 'outline' | 'whole'): [Description, Code] => {
    const program = copyTree(source, extent);
    const code = new Code(contentsOf(program));
    return [
      describeFile(program, { loops: settings.loops, filename, cwd }, code.contents, code.meanings),
      code,
    ];
  };
  let [description, code] = describe('outline');
  if (!checksPlainTests && description.tables.length + description.loops.length === 0) return undefined;
  // For a hook such as `beforeEach(render)`, it matters whether a test calls that function too.
  if (description.hooks.some(isDeclaredWithParameters)) [description, code] = describe('whole');
  const askers = askersOf(description, code, settings.bareHooks);
  const readTables = (): Table[] => [
    ...description.tables.map((table) => fromTable(table, code)),
    ...description.loops.filter((loop) => mayDeclareTests(loop, code)).map((loop) => fromLoop(loop, code)),
  ];
  let tables: Tables | undefined;
  return {
    askers,
    code,
    settings,
    // Most files have nothing that asks for a name.
    get tables() {
      return (tables ??= new Tables(readTables(), code));
    },
  };
}

const isDeclaredWithParameters = ({ callback: { fn, inner, isMarked } }: Hook): boolean =>
  Boolean(fn?.params.length) && !isMarked && !isInlineFunction(inner);
