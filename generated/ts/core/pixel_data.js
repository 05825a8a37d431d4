// Generated from swig/interfaces/core/pixel_data.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './pixel_data.members.js';

const m = rt.linkTable(24);


export class PixelDataBase extends rt.Wrapper {
}
rt.defer(PixelDataBase, 'PixelDataBase', m, members.PixelDataBase);
export class NativePixelData extends PixelDataBase {
}
rt.defer(NativePixelData, 'NativePixelData', m, members.NativePixelData);
export class NativePixelData_Accessor extends rt.Wrapper {
}
rt.defer(NativePixelData_Accessor, 'NativePixelData_Accessor', m, members.NativePixelData_Accessor);
export class AlphaPixelData extends PixelDataBase {
}
rt.defer(AlphaPixelData, 'AlphaPixelData', m, members.AlphaPixelData);
export class AlphaPixelData_Accessor extends rt.Wrapper {
}
rt.defer(AlphaPixelData_Accessor, 'AlphaPixelData_Accessor', m, members.AlphaPixelData_Accessor);
