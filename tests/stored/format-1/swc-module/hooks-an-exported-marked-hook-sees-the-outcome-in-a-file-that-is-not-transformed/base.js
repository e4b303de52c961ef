import { forFile as _forFile } from "each-hooks/runtime";
const { marked: _marked } = _forFile(1);
import { withArgs } from 'each-hooks';
export const report = (log)=>withArgs(_marked((testInfo)=>log(testInfo.title, testInfo.status, testInfo.errors.map(({ message })=>message)), "4:3 (testInfo)"));
