// Generated from swig/interfaces/media/internal/media_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './media_ctrl.members.js';
import { Control } from '../../../src/core/index.js';

const m = rt.linkTable(32);


export class MediaCtrl extends Control {
}
rt.defer(MediaCtrl, 'MediaCtrl', m, members.MediaCtrl);
export function HasMediaBackend(...a) { return m[18] ? m[18](null, a) : rt.link(m, 18, 'HasMediaBackend', ['bool ctrl:MediaCtrl'], { static: true })(null, a); }
export function UncreateMediaCtrl(...a) { return m[19] ? m[19](null, a) : rt.link(m, 19, 'UncreateMediaCtrl', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function OnMediaRelease(...a) { return m[20] ? m[20](null, a) : rt.link(m, 20, 'OnMediaRelease', ['void ctrl:MediaCtrl callback:value'], { static: true })(null, a); }
export function ReleaseMedia(...a) { return m[21] ? m[21](null, a) : rt.link(m, 21, 'ReleaseMedia', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function SetMediaLoaded(...a) { return m[22] ? m[22](null, a) : rt.link(m, 22, 'SetMediaLoaded', ['void ctrl:MediaCtrl loaded:bool'], { static: true })(null, a); }
export function RestoreMediaVolume(...a) { return m[23] ? m[23](null, a) : rt.link(m, 23, 'RestoreMediaVolume', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function SilenceMedia(...a) { return m[24] ? m[24](null, a) : rt.link(m, 24, 'SilenceMedia', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function ForgetMedia(...a) { return m[25] ? m[25](null, a) : rt.link(m, 25, 'ForgetMedia', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function QueueMediaError(...a) { return m[26] ? m[26](null, a) : rt.link(m, 26, 'QueueMediaError', ['void ctrl:MediaCtrl error:value'], { static: true })(null, a); }
export function MediaErrorOf(...a) { return m[27] ? m[27](null, a) : rt.link(m, 27, 'MediaErrorOf', ['value event:MediaEvent'], { static: true })(null, a); }
export function PresentMediaFrame(...a) { return m[28] ? m[28](null, a) : rt.link(m, 28, 'PresentMediaFrame', ['void ctrl:MediaCtrl data:bytes width:int height:int stride:ulong bytesPerPixel:int blueFirst:bool'], { static: true })(null, a); }
export function MediaPicture(...a) { return m[29] ? m[29](null, a) : rt.link(m, 29, 'MediaPicture', ['Image ctrl:MediaCtrl'], { static: true })(null, a); }
export function MediaPictureRect(...a) { return m[30] ? m[30](null, a) : rt.link(m, 30, 'MediaPictureRect', ['Rect ctrl:MediaCtrl'], { static: true })(null, a); }
export function SetMediaBar(...a) { return m[31] ? m[31](null, a) : rt.link(m, 31, 'SetMediaBar', ['void ctrl:MediaCtrl bar:Window?'], { static: true })(null, a); }
