// Generated from swig/interfaces/core/list_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './list_ctrl.members.js';
import { Control } from './control.js';

const m = rt.linkTable(101);
const { numbers: n, strings: s } = constants('list_ctrl');

export const ListCtrlNameStr = s[0];

export class ListCtrl extends Control {
}
rt.defer(ListCtrl, 'ListCtrl', m, members.ListCtrl);
export class ListView extends ListCtrl {
}
rt.defer(ListView, 'ListView', m, members.ListView);
