// Generated from swig/interfaces/core/message_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './message_dialog.members.js';
import { Dialog } from './dialog.js';

const m = rt.linkTable(46);
const { numbers: n, strings: s } = constants('message_dialog');

export const MessageBoxCaptionStr = s[0];

export class MessageDialog extends Dialog {
}
rt.defer(MessageDialog, 'MessageDialog', m, members.MessageDialog);
export class GenericMessageDialog extends Dialog {
}
rt.defer(GenericMessageDialog, 'GenericMessageDialog', m, members.GenericMessageDialog);
export class RichMessageDialog extends GenericMessageDialog {
}
rt.defer(RichMessageDialog, 'RichMessageDialog', m, members.RichMessageDialog);
export function MessageBox(...a) { return m[45] ? m[45](null, a) : rt.link(m, 45, 'MessageBox', ['int message:string caption=string style=int parent=Window? x=int y=int'], { static: true })(null, a); }
