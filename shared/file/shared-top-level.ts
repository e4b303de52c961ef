/** The rules for a runner whose files share one top level, so that a hook there is called for every file's tests. */
import type { BlockAsker } from '../extensions/block-asker.js';
import type { Registered } from '../extensions/registry.js';
import type { Hook } from '../hooks/hook.js';
import { isExcused } from '../hooks/typos.js';
import type { FileHooks } from './file-hooks.js';
import type { RegisteredHook } from './hook-path.js';
import { hasTestToRun } from './plan.js';

/** A `withValues` hook that a test file registers is that file's own, as it is under the other runners. */
function isForEveryFile({ hook, path, received }: RegisteredHook, { file: { runner } }: FileHooks): boolean {
  const isFromFile = hook.site.isIn(runner.path) || received.isFromTestFile;
  const isOwn = path.source.byName && isFromFile && runner.childrenOf(runner).length > 0;
  return hook.isMarked && !hook.scope && !isOwn;
}

export class SharedTopLevel {
  /** A marked hook takes rows from every file, and so has a twin in each. A bare one has none. */
  private readonly twins = new Map<Hook, Hook[]>();
  private readonly copies = new Set<Hook>();
  /** The extensions that are for every file. */
  private common: Registered[] = [];

  constructor(
    /** Each one's runner is also the task of its top level. */
    private readonly files: FileHooks[],
    /** Stands for the set-up files. */
    private readonly setUp: FileHooks | undefined,
  ) {}

  /** Called before each file's own `plan`. */
  share(): void {
    const { files, setUp } = this;
    const withTests = files.filter(({ file: { runner } }) => runner.childrenOf(runner).length > 0);
    // A file without tests can only be meant for the others.
    const forAll = [setUp ?? [], files.filter((file) => !withTests.includes(file))].flat();
    const extensions = (this.common = forAll.flatMap((file) => file.attempts?.extensions.topLevel ?? []));
    if (extensions.length > 0)
      for (const file of withTests) file.needAttempts().extensions.inherit(extensions);

    for (const { registered } of files) registered.settle();
    const shared = files.flatMap((home) =>
      home.registered.all
        .filter((registered) => isForEveryFile(registered, home))
        .map((registered) => ({ home, registered })),
    );
    for (const { home, registered } of shared) {
      const twins = withTests.flatMap((file) => (file === home ? [] : file.registered.adopt(registered)));
      this.twins.set(registered.hook, twins);
      for (const twin of twins) this.copies.add(twin);
    }
  }

  /** For tests that a hook of `owner` has declared during the run. They are a file that has the top level of that one. */
  shareWithLate(late: FileHooks, owner: FileHooks): void {
    const extensions = [...new Set([...this.common, ...(owner.attempts?.extensions.topLevel ?? [])])];
    if (extensions.length > 0) late.needAttempts().extensions.inherit(extensions);
    late.registered.settle();
    for (const home of this.files) {
      for (const registered of home.registered.all) {
        const { hook } = registered;
        if (hook.scope || !this.isOriginal(hook) || !(isForEveryFile(registered, home) || home === owner))
          continue;
        const twin = late.registered.adopt(registered);
        this.copies.add(twin);
        this.twins.set(hook, [...(this.twins.get(hook) ?? []), twin]);
      }
    }
    this.files.push(late);
  }

  /** False for a twin. */
  isOriginal(hook: Hook): boolean {
    return !this.copies.has(hook);
  }

  /** False for a once-per-row hook that has rows in other files only, or whose own row has no test to run. */
  runsAtHome(hook: Hook, { runner }: FileHooks): boolean {
    if (hook.home.row && !hasTestToRun(hook.home, runner)) return false;
    return !this.twins.get(hook)?.some(({ scopes, home }) => scopes && !scopes.has(home));
  }

  /**
   * Each file has its own shared values. So a top-level `before` or `after` that asks for one is called at the top for
   * each file that has tests to run, except where two files get the very same values. `undefined` for any other hook.
   */
  callsAtTop(byFile: ReadonlyMap<FileHooks, RegisteredHook>): [FileHooks, RegisteredHook][] | undefined {
    const asking = [...byFile].filter(
      ([{ attempts }, { hook }]) =>
        !hook.scope && hook.scopes?.has(hook.home) && attempts?.askerFor(hook.home, hook.parameters.asks),
    );
    if (asking.length === 0) return undefined;
    const served: BlockAsker[] = [];
    return asking.filter(([{ runner }, { hook }]) => {
      const asker = hook.askers.get(hook.home);
      if (!hasTestToRun(hook.home, runner) || served.some((other) => asker?.hasValuesOf(other))) return false;
      if (asker) served.push(asker);
      return true;
    });
  }

  /** In place of each file's own `end`. A hook is a typo only if it fits no test of any file. */
  end(): Error[] {
    const hasTests = ({ home }: Hook): boolean => !home.tests().next().done;
    const fits = (hook: Hook): boolean => hook.findings.isAccountedFor || (hasTests(hook) && isExcused(hook));
    for (const [hook, twins] of this.twins) {
      if (!hook.home) continue;
      hook.findings.isAccountedFor ||= twins.some(fits);
      // If the file that holds the hook has tests, that file reports the typo, and the others must not repeat it.
      if (hook.findings.isAccountedFor || hasTests(hook))
        for (const twin of twins) twin.findings.isAccountedFor = true;
    }
    return this.files.flatMap((file) => file.end());
  }
}
