/** Set for the full run of docs/contributing.md. Without it, properties take fewer samples. */
export const runsEverything = Boolean(process.env.EACH_HOOKS_EVERYTHING);
