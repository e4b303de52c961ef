/** The flag of docs/contributing.md, which runs everything everywhere. */
export const runsEverything = Boolean(process.env.EACH_HOOKS_EVERYTHING);

/** `usual` in every run, and `others` too with the flag. */
export const withFlag = (usual, others) => (runsEverything ? [...usual, ...others] : usual);
