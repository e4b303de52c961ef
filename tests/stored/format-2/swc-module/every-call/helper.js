import { forFile as _forFile } from "each-hooks";
const { hook: _hook, hookFn: _hookFn, marked: _marked } = _forFile(2, "hooks");
import { withArgs } from 'each-hooks';
export function prepareLocale(log) {
    _hook(beforeEach(_hookFn(withArgs(_marked((locale)=>log('marked', locale), "2:14 (locale)")))));
}
