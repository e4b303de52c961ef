import { Store } from './store';

const recorded: Record<string, unknown> = {};
Object.assign(Reflect, { metadata: (key: string, value: unknown) => () => void (recorded[key] = value) });
const decorated = (): void => {};
const decorate: () => ClassDecorator & ParameterDecorator = () => decorated;

it.each([1])('has the types of a class inside a table', (n) => {
  @decorate()
  class Service {
    constructor(
      readonly store: Store,
      @decorate() readonly count: number,
    ) {}
  }
  expect(new Service(new Store(), n).count).toBe(1);
  expect(recorded).toEqual({ 'design:paramtypes': [Store, Number] });
});
