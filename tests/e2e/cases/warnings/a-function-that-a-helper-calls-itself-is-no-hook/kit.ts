export function useFixture(options) {
  beforeEach(() => void options.seed('own'));
  return options;
}
export const keep = (fn) => fn;
export const useRender = (render) => (beforeEach(() => void render()), render);
