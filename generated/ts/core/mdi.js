// Generated from swig/interfaces/core/mdi.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './mdi.members.js';
import { Frame } from './frame.js';
import { Window } from './window.js';

const m = rt.linkTable(15);


export class MiniFrame extends Frame {
}
rt.defer(MiniFrame, 'MiniFrame', m, members.MiniFrame);
export class MDIParentFrame extends Frame {
  static IsTDI(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MDIParentFrame.IsTDI', ['bool'], { static: true })(this, a); }
}
rt.defer(MDIParentFrame, 'MDIParentFrame', m, members.MDIParentFrame);
export class MDIChildFrame extends Frame {
}
rt.defer(MDIChildFrame, 'MDIChildFrame', m, members.MDIChildFrame);
export class MDIClientWindow extends Window {
}
rt.defer(MDIClientWindow, 'MDIClientWindow', [], members.MDIClientWindow);
