function check(platform: string) {}
namespace check {
  export const timeout = 100;
}
interface start {}
const start = (platform: string) => {};

beforeEach(start);
it.each(['ios'])('declared %s', check);
