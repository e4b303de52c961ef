function integer(variable, fallback, minimum) {
  const text = process.env[variable] || String(fallback);
  if (/^\d+$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new Error(`${variable} must be a whole number, at least ${minimum}, but it is "${text}".`);
}

/** How many suites each check gets. They are shared out among the hosts. */
export const suiteCount = integer('EACH_HOOKS_SUITES', 120, 4);
export const seed = integer('EACH_HOOKS_SEED', 1, 0);
