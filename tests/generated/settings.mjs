import { FORMS } from './generate/forms.mjs';

function integer(variable, fallback, minimum) {
  const text = process.env[variable] || String(fallback);
  if (/^\d+$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new Error(`${variable} must be a whole number, at least ${minimum}, but it is "${text}".`);
}

function formsIn(variable) {
  const names = process.env[variable]
    ? process.env[variable].split(',').map((name) => name.trim())
    : undefined;
  const unknown = names?.find((name) => !(name in FORMS));
  if (unknown === undefined) return names;
  throw new Error(`${variable} names "${unknown}", but the forms are: ${Object.keys(FORMS).join(', ')}.`);
}

/** How many suites are generated. They are shared out among the hosts. */
export const suiteCount = integer('EACH_HOOKS_SUITES', 120, 4);
export const seed = integer('EACH_HOOKS_SEED', 1, 0);
/** The forms that every suite may have. By default each draws its own. */
export const forms = formsIn('EACH_HOOKS_FORMS');
