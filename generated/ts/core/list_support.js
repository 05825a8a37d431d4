// Generated from swig/interfaces/core/internal/list_support.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';

const m = rt.linkTable(2);


export function SortListAs(...a) { return m[0] ? m[0](null, a) : rt.link(m, 0, 'SortListAs', ['bool list:ListCtrl sorted:long*'], { static: true })(null, a); }
export function SubItemRect(...a) { return m[1] ? m[1](null, a) : rt.link(m, 1, 'SubItemRect', ['Rect? list:ListCtrl item:long subItem:long code=int'], { static: true })(null, a); }
