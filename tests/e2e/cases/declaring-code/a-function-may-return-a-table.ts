const onMobile = () => describe.each(['android']);
beforeEach((os) => log(os));

onMobile()('%s', (os) => {
  it('boots', () => {});
});

export const expected = { log: ['android'] };
