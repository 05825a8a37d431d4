// Generated from swig/interfaces/core/var_scrolled.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './var_scrolled.members.js';
import { Panel } from './control.js';

const m = rt.linkTable(182);
const { numbers: n, strings: s } = constants('var_scrolled');

export const VListBoxNameStr = s[0];

export class VarScrollHelperBase extends rt.Wrapper {
}
rt.defer(VarScrollHelperBase, 'VarScrollHelperBase', m, members.VarScrollHelperBase);
export class VarVScrollHelper extends VarScrollHelperBase {
}
rt.defer(VarVScrollHelper, 'VarVScrollHelper', m, members.VarVScrollHelper);
export class VarHScrollHelper extends VarScrollHelperBase {
}
rt.defer(VarHScrollHelper, 'VarHScrollHelper', m, members.VarHScrollHelper);
export class VarHVScrollHelper extends rt.Wrapper {
}
rt.defer(VarHVScrollHelper, 'VarHVScrollHelper', m, members.VarHVScrollHelper);
export class VScrolledWindow extends Panel {
}
rt.defer(VScrolledWindow, 'VScrolledWindow', m, members.VScrolledWindow);
export class HScrolledWindow extends Panel {
}
rt.defer(HScrolledWindow, 'HScrolledWindow', m, members.HScrolledWindow);
export class HVScrolledWindow extends Panel {
}
rt.defer(HVScrolledWindow, 'HVScrolledWindow', m, members.HVScrolledWindow);
export class VListBox extends VScrolledWindow {
}
rt.defer(VListBox, 'VListBox', m, members.VListBox);
