for (const os of devices) it(`each ${os}`, () => {});
