// Generated from swig/interfaces/core/grid_bag_sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './grid_bag_sizer.members.js';
import { SizerItem } from './sizer.js';
import { FlexGridSizer } from './box_sizer.js';

const m = rt.linkTable(20);


export class GBSizerItem extends SizerItem {
}
rt.defer(GBSizerItem, 'GBSizerItem', m, members.GBSizerItem);
export class GridBagSizer extends FlexGridSizer {
}
rt.defer(GridBagSizer, 'GridBagSizer', m, members.GridBagSizer);
