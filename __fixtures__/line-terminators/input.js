beforeEach((a) => {});afterEach((a) => {}); /*   */ it.each([1])("a", (a) => {});
	it.each([1])("after a tab", (a) => {});
