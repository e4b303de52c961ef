/** Vitest's inline projects have plugins of their own, and inherit none unless they ask to. */

interface Project {
  extends?: unknown;
  plugins?: unknown[];
}

/** `workspace` is the older name, which Vitest 3 still takes. */
export interface TestConfig {
  projects?: unknown;
  workspace?: unknown;
}

/** Changes `test` in place, because Vite would append a returned list to the user's. */
export function addToProjects(test: TestConfig, createPlugin: () => { name: string }): void {
  function withPlugin(entry: unknown): unknown {
    if (typeof entry === 'function') return async (...args: unknown[]) => withPlugin(await entry(...args));
    if (entry instanceof Promise) return entry.then(withPlugin);
    // A string names a project with a config file of its own.
    if (typeof entry !== 'object' || entry === null) return entry;
    const { extends: base, plugins = [] } = entry as Project;
    const plugin = createPlugin();
    const isListed = plugins.flat(Infinity).some((other) => (other as typeof plugin)?.name === plugin.name);
    return base === true || isListed ? entry : { ...entry, plugins: [...plugins, plugin] };
  }

  for (const key of ['projects', 'workspace'] as const) {
    if (Array.isArray(test[key])) test[key] = test[key].map(withPlugin);
  }
}
