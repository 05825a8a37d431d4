// Generated from swig/interfaces/core/display.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './display.members.js';

const m = rt.linkTable(55);


export class VideoMode extends rt.Wrapper {
}
rt.defer(VideoMode, 'VideoMode', m, members.VideoMode);
export class Display extends rt.Wrapper {
  static GetCount(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Display.GetCount', ['uint'], { static: true })(this, a); }
  static GetFromPoint(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Display.GetFromPoint', ['int pt:Point'], { static: true })(this, a); }
  static GetFromWindow(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Display.GetFromWindow', ['int win:Window'], { static: true })(this, a); }
  static GetStdPPIValue(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Display.GetStdPPIValue', ['int'], { static: true })(this, a); }
  static GetStdPPI(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Display.GetStdPPI', ['Size'], { static: true })(this, a); }
}
rt.defer(Display, 'Display', m, members.Display);
export class UIActionSimulator extends rt.Wrapper {
}
rt.defer(UIActionSimulator, 'UIActionSimulator', m, members.UIActionSimulator);
export const DefaultVideoMode = rt.stock('VideoMode', () => m[39] ? m[39](null, []) : rt.link(m, 39, 'Stock_DefaultVideoMode', ['VideoMode'], { static: true, headless: true })(null, []));
export function ClientDisplayRect(...a) { return m[40] ? m[40](null, a) : rt.link(m, 40, 'ClientDisplayRect', ['[int,int,int,int]'], { static: true })(null, a); }
export function ColourDisplay(...a) { return m[41] ? m[41](null, a) : rt.link(m, 41, 'ColourDisplay', ['bool'], { static: true })(null, a); }
export function DisplayDepth(...a) { return m[42] ? m[42](null, a) : rt.link(m, 42, 'DisplayDepth', ['int'], { static: true })(null, a); }
export function DisplaySize(...a) { return m[43] ? m[43](null, a) : rt.link(m, 43, 'DisplaySize', ['[int,int]'], { static: true })(null, a); }
export function DisplaySizeMM(...a) { return m[44] ? m[44](null, a) : rt.link(m, 44, 'DisplaySizeMM', ['[int,int]'], { static: true })(null, a); }
export function GetClientDisplayRect(...a) { return m[45] ? m[45](null, a) : rt.link(m, 45, 'GetClientDisplayRect', ['Rect'], { static: true })(null, a); }
export function GetDisplayPPI(...a) { return m[46] ? m[46](null, a) : rt.link(m, 46, 'GetDisplayPPI', ['Size'], { static: true })(null, a); }
export function GetDisplaySize(...a) { return m[47] ? m[47](null, a) : rt.link(m, 47, 'GetDisplaySize', ['Size'], { static: true })(null, a); }
export function GetDisplaySizeMM(...a) { return m[48] ? m[48](null, a) : rt.link(m, 48, 'GetDisplaySizeMM', ['Size'], { static: true })(null, a); }
export function GetMousePosition(...a) { return m[49] ? m[49](null, a) : rt.link(m, 49, 'GetMousePosition', ['Point'], { static: true })(null, a); }
export function GetMouseState(...a) { return m[50] ? m[50](null, a) : rt.link(m, 50, 'GetMouseState', ['MouseState'], { static: true })(null, a); }
export function SetCursor(...a) { return m[51] ? m[51](null, a) : rt.link(m, 51, 'SetCursor', ['void cursor:Cursor'], { static: true })(null, a); }
export function Bell(...a) { return m[52] ? m[52](null, a) : rt.link(m, 52, 'Bell', ['void'], { static: true })(null, a); }
export function GetKeyState(...a) { return m[53] ? m[53](null, a) : rt.link(m, 53, 'GetKeyState', ['bool key:int'], { static: true })(null, a); }
export function FindWindowAtPointer(...a) { return m[54] ? m[54](null, a) : rt.link(m, 54, 'FindWindowAtPointer', ['[Window?,Point]'], { static: true })(null, a); }
