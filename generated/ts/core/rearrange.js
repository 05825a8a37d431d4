// Generated from swig/interfaces/core/rearrange.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './rearrange.members.js';
import { CheckListBox } from './choice.js';
import { Panel } from './control.js';
import { Dialog } from './dialog.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = constants('rearrange');

export const RearrangeDialogNameStr = s[0];
export const RearrangeListNameStr = s[1];

export class RearrangeList extends CheckListBox {
}
rt.defer(RearrangeList, 'RearrangeList', m, members.RearrangeList);
export class RearrangeCtrl extends Panel {
}
rt.defer(RearrangeCtrl, 'RearrangeCtrl', m, members.RearrangeCtrl);
export class RearrangeDialog extends Dialog {
}
rt.defer(RearrangeDialog, 'RearrangeDialog', m, members.RearrangeDialog);
