import { forFile as _forFile } from "each-hooks/runtime";
const {
  hook: _hook,
  marked: _marked
} = _forFile(1);
import { withArgs } from 'each-hooks';
export const exported = log => withArgs(_marked(locale => log('exported', locale), "3:34 (locale)"));
export function useLocale(log) {
  beforeEach(_hook(withArgs(_marked((locale = 'en') => log('helper', locale), "5:14 (locale?)")), "beforeEach"));
  beforeEach(_hook(withArgs(_marked(browser => log('fits nothing here, which is no typo'), "6:14 (browser)")), "beforeEach"));
}