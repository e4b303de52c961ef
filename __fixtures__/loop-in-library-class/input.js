// Nothing here shows test code but the members that are named as a runner's functions.
export class Tester {
  run(name, test) {
    this.constructor.describe(name, () => {
      test.valid.forEach((item) => {
        this.constructor[item.only ? 'itOnly' : 'it'](item.code, () => {
          for (const line of item.lines) check(line);
        });
      });
    });
  }
  check(lines) {
    for (const line of lines) check(line);
  }
}
