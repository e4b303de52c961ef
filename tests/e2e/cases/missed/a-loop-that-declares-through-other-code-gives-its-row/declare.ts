export const declare = (name) => it(`imported for ${name}`, () => {});
