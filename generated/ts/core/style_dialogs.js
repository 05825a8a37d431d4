// Generated from swig/interfaces/core/style_dialogs.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './style_dialogs.members.js';
import { Object } from './object.js';
import { Dialog } from './dialog.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(29);
const { numbers: n, strings: s } = constants('style_dialogs');

export const FONTRESTRICT_NONE = /* @__PURE__ */ n.at(0);
export const FONTRESTRICT_SCALABLE = /* @__PURE__ */ n.at(1);
export const FONTRESTRICT_FIXEDPITCH = /* @__PURE__ */ n.at(2);
export const wxEVT_COLOUR_CHANGED = /* @__PURE__ */ n.at(4);
export const EVT_COLOUR_CHANGED = rt.binder('EVT_COLOUR_CHANGED', [n[4]], 1);

export class ColourData extends Object {
}
rt.defer(ColourData, 'ColourData', m, members.ColourData);
ColourData.NUM_CUSTOM = n[3];
export class ColourDialog extends Dialog {
}
rt.defer(ColourDialog, 'ColourDialog', m, members.ColourDialog);
export class FontData extends Object {
}
rt.defer(FontData, 'FontData', m, members.FontData);
export class FontDialog extends Dialog {
}
rt.defer(FontDialog, 'FontDialog', m, members.FontDialog);
export class ColourDialogEvent extends CommandEvent {
}
rt.defer(ColourDialogEvent, 'ColourDialogEvent', m, members.ColourDialogEvent);
