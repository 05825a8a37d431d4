// Generated from swig/interfaces/core/internal/popups.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';

const m = rt.linkTable(2);


export function PopupMenuWithoutLoop(...a) { return m[0] ? m[0](null, a) : rt.link(m, 0, 'PopupMenuWithoutLoop', ['bool window:Window menu:Menu pos:Point onEnd:value'], { static: true })(null, a); }
export function PositionPopup(...a) { return m[1] ? m[1](null, a) : rt.link(m, 1, 'PositionPopup', ['void popup:PopupWindow ptOrigin:Point sizePopup:Size'], { static: true })(null, a); }
