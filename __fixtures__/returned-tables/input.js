const onMobile = () => describe.each(['ios', 'android']);
function withLocales() {
  log('locales');
  return it.each`
    locale
    ${'de'}
  `;
}
const endless = () => endless().each(rows);

onMobile()('%s', (os) => it('boots', () => {}));
withLocales()('formats', ({ locale }) => {});
endless()('%s', (os) => {});
Logger.for('app')('started', () => {});
