// Generated from swig/interfaces/adv/combo_boxes.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './combo_boxes.members.js';
import { ComboBox } from '../../../src/core/index.js';
import { ComboCtrl } from '../../../src/core/index.js';

const m = rt.linkTable(42);
const { numbers: n, strings: s } = constants('combo_boxes');

export const OwnerDrawnComboBoxPaintingFlags = rt.enumOf('ODCB_PAINTING_CONTROL ODCB_PAINTING_SELECTED', n, 0);
export const ODCB_PAINTING_CONTROL = /* @__PURE__ */ n.at(0);
export const ODCB_PAINTING_SELECTED = /* @__PURE__ */ n.at(1);
export const ODCB_DCLICK_CYCLES = /* @__PURE__ */ n.at(2);
export const ODCB_STD_CONTROL_PAINT = /* @__PURE__ */ n.at(3);
export const BitmapComboBoxNameStr = s[0];

export class BitmapComboBox extends ComboBox {
}
rt.defer(BitmapComboBox, 'BitmapComboBox', m, members.BitmapComboBox);
export class OwnerDrawnComboBox extends ComboCtrl {
}
rt.defer(OwnerDrawnComboBox, 'OwnerDrawnComboBox', m, members.OwnerDrawnComboBox);
