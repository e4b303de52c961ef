export const name = (id) => 'real';
