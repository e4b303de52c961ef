export const declare = () => it.each([1])('from a helper', (other) => {});
