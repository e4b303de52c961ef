/** Registers the import hook, but not before it is needed: on an older Node it starts a thread that slows every import. */
import { existsSync, readFileSync } from 'node:fs';
import Module, { type LoadFnOutput, type LoadHookContext } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { textOf, transformLoaded } from './import-hook.js';
import { type Compiling, isMochasLoader } from './internals.js';
import type { Transformer } from './source.js';
import { hasMap } from './source-map.js';
import type { State } from './state.js';

/** In earlier releases of these lines, a hook of `registerHooks` breaks imported CommonJS and other people's hooks. */
const FIRST_SOUND: Record<number, number> = { 22: 22_003, 23: Infinity, 24: 11_001, 25: 1_000 };
const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);
const isSound = minor * 1000 + patch >= (FIRST_SOUND[major] ?? 0);
const { registerHooks } = (isSound ? Module : {}) as { registerHooks?(hooks: object): void };

type NextLoad = (url: string, context: LoadHookContext) => LoadFnOutput;

export class Imports {
  private isHooked = false;
  private isSetUp = false;
  private refusal: Error | undefined;

  constructor(
    private readonly state: State,
    private readonly transformer: Transformer,
  ) {}

  hook(): void {
    if (this.isHooked) return;
    this.isHooked = true;
    const { state, transformer } = this;
    const registration = ++state.importHooks;
    if (!registerHooks) {
      const url = `${pathToFileURL(join(__dirname, 'mocha-loader.mjs'))}?${registration}`;
      return Module.register(url, { data: state.memory });
    }
    registerHooks({
      load(url: string, context: LoadHookContext, nextLoad: NextLoad): LoadFnOutput {
        const loaded = nextLoad(url, context);
        if (registration !== state.importHooks || context.conditions?.includes('require')) return loaded;
        // CommonJS goes on through the hooks of `require`, unless a compiler has already had it.
        const goesOn = loaded.format?.startsWith('commonjs') && !hasMap(textOf(loaded) ?? '');
        return goesOn ? loaded : transformLoaded(url, loaded, transformer);
      },
    });
  }

  endSetUp(): void {
    this.hookAgain();
    this.isSetUp = true;
  }

  /** The hook that is registered last has the last word, and a set-up file may have registered a compiler since ours. */
  private hookAgain(): void {
    if (!this.isHooked || this.isSetUp) return;
    this.isHooked = false;
    this.hook();
  }

  beforeRequire({ code, filename, format, parent }: Compiling): void {
    const mayBeModule = (): boolean =>
      typeof format === 'string' ? !format.startsWith('commonjs') : !isCommonJs(code);
    if (registerHooks) return void (!this.isHooked && mayBeModule() && this.hook());
    // The older hooks do not see the imports of a module that is required. On an error, Mocha imports it instead.
    if (!isMochasLoader(parent) || !(format || filename.endsWith('.js')) || !mayBeModule()) return;
    this.hook();
    if (!format) this.state.knownModule = pathToFileURL(filename).href;
    this.refusal = new Error(`each-hooks: ${filename} has to be imported.`);
    throw Object.assign(this.refusal, { code: 'ERR_REQUIRE_ESM' });
  }

  /** Mocha 10 and early 11 import every file, also CommonJS, which needs no import hook. */
  async import(file: string | URL, load: () => Promise<unknown>): Promise<unknown> {
    this.hookAgain();
    if (!this.isHooked && (registerHooks || mayBeModuleFile(file))) this.hook();
    const { refusal } = this;
    this.refusal = undefined;
    try {
      return await load();
    } catch (error) {
      // For TypeScript, Mocha reports the error of `require`, which was ours.
      const { name, message, stack, code } = Object(error) as NodeJS.ErrnoException;
      if (refusal) Object.assign(refusal, { name, message, stack, code });
      throw error;
    }
  }
}

/** Asks the engine, as Node does for a file whose package has no `type`. */
function isCommonJs(code: string): boolean {
  if (!/\b(?:import|export|await)\b/.test(code)) return true;
  try {
    compileFunction(code, ['exports', 'require', 'module', '__filename', '__dirname']);
    return true;
  } catch {
    return false;
  }
}

function mayBeModuleFile(file: string | URL): boolean {
  const filename = file instanceof URL ? fileURLToPath(file) : file;
  if (!isAbsolute(filename) || !/\.c?js$/.test(filename)) return true;
  try {
    if (filename.endsWith('.cjs')) return false;
    return packageTypeIn(dirname(filename)) === 'module' || !isCommonJs(readFileSync(filename, 'utf8'));
  } catch {
    return true;
  }
}

function packageTypeIn(folder: string): unknown {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return (JSON.parse(readFileSync(manifest, 'utf8')) as { type?: unknown }).type;
  return dirname(folder) === folder ? undefined : packageTypeIn(dirname(folder));
}
