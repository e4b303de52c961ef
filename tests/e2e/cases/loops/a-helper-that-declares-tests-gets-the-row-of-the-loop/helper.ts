export function declare(name) {
  it(`starts on ${name}`, () => {});
  it(`stops on ${name}`, () => {});
}
