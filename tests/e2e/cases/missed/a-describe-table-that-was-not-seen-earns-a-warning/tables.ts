export const onMobile = () => describe.each(['android']);
