export const name = () => "real";
