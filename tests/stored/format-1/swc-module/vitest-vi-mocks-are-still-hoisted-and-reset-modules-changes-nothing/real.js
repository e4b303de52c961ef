export const name = ()=>'real';
