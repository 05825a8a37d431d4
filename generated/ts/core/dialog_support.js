// Generated from swig/interfaces/core/internal/dialog_support.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';

const m = rt.linkTable(2);


export function UpdateWithoutWaiting(...a) { return m[0] ? m[0](null, a) : rt.link(m, 0, 'UpdateWithoutWaiting', ['[bool,bool,bool] dialog:GenericProgressDialog value:int newmsg=string'], { static: true })(null, a); }
export function SelectFilterFor(...a) { return m[1] ? m[1](null, a) : rt.link(m, 1, 'SelectFilterFor', ['void dialog:FileDialog extension:string'], { static: true })(null, a); }
