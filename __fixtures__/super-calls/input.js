class Suite extends Base {
  declare(kind) {
    super.beforeEach((platform) => {});
    super[kind]((platform) => {});
    super['each'](['ios'])('starts on %s', (platform) => {});
    super.forEach((version) => it('updates', () => {}));
  }
}
