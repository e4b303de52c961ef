beforeEach((a) => {});
it.each([1])("a", (a) => {});
