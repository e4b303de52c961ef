export const name = () => 'real';
