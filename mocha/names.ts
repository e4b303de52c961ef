/**
 * The global through which a transformed file reaches the runtime. Unlike `import` or `require`, it works in every
 * kind of module and from every folder, and no module mock sees it.
 */
export const RUNTIME = '__eachHooksRuntime';
