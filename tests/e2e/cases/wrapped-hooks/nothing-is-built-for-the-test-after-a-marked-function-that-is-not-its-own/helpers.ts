export const unused = withArgs((db) => {});
export const used = 1;
