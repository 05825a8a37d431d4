// Generated from swig/interfaces/core/desktop_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './desktop_events.members.js';
import { Event } from './event.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(32);
const { numbers: n, strings: s } = constants('desktop_events');

export const wxEVT_COMMAND_TEXT_COPY = /* @__PURE__ */ n.at(0);
export const wxEVT_COMMAND_TEXT_CUT = /* @__PURE__ */ n.at(1);
export const wxEVT_COMMAND_TEXT_PASTE = /* @__PURE__ */ n.at(2);
export const wxEVT_COMMAND_ENTER = /* @__PURE__ */ n.at(7);
export const EVT_COMMAND_ENTER = rt.binder('EVT_COMMAND_ENTER', [n[7]], 1);
export const wxEVT_COMMAND_KILL_FOCUS = /* @__PURE__ */ n.at(8);
export const EVT_COMMAND_KILL_FOCUS = rt.binder('EVT_COMMAND_KILL_FOCUS', [n[8]], 1);
export const wxEVT_COMMAND_LEFT_CLICK = /* @__PURE__ */ n.at(9);
export const EVT_COMMAND_LEFT_CLICK = rt.binder('EVT_COMMAND_LEFT_CLICK', [n[9]], 1);
export const wxEVT_COMMAND_LEFT_DCLICK = /* @__PURE__ */ n.at(10);
export const EVT_COMMAND_LEFT_DCLICK = rt.binder('EVT_COMMAND_LEFT_DCLICK', [n[10]], 1);
export const wxEVT_COMMAND_RIGHT_CLICK = /* @__PURE__ */ n.at(11);
export const EVT_COMMAND_RIGHT_CLICK = rt.binder('EVT_COMMAND_RIGHT_CLICK', [n[11]], 1);
export const wxEVT_COMMAND_RIGHT_DCLICK = /* @__PURE__ */ n.at(12);
export const EVT_COMMAND_RIGHT_DCLICK = rt.binder('EVT_COMMAND_RIGHT_DCLICK', [n[12]], 1);
export const wxEVT_COMMAND_SET_FOCUS = /* @__PURE__ */ n.at(13);
export const EVT_COMMAND_SET_FOCUS = rt.binder('EVT_COMMAND_SET_FOCUS', [n[13]], 1);
export const wxEVT_DISPLAY_CHANGED = /* @__PURE__ */ n.at(14);
export const EVT_DISPLAY_CHANGED = rt.binder('EVT_DISPLAY_CHANGED', [n[14]], 0);
export const wxEVT_DPI_CHANGED = /* @__PURE__ */ n.at(15);
export const EVT_DPI_CHANGED = rt.binder('EVT_DPI_CHANGED', [n[15]], 0);
export const wxEVT_DROP_FILES = /* @__PURE__ */ n.at(16);
export const EVT_DROP_FILES = rt.binder('EVT_DROP_FILES', [n[16]], 0);
export const wxEVT_FULLSCREEN = /* @__PURE__ */ n.at(17);
export const EVT_FULLSCREEN = rt.binder('EVT_FULLSCREEN', [n[17]], 1);
export const wxEVT_MOUSE_CAPTURE_CHANGED = /* @__PURE__ */ n.at(18);
export const EVT_MOUSE_CAPTURE_CHANGED = rt.binder('EVT_MOUSE_CAPTURE_CHANGED', [n[18]], 0);
export const wxEVT_MOUSE_CAPTURE_LOST = /* @__PURE__ */ n.at(19);
export const EVT_MOUSE_CAPTURE_LOST = rt.binder('EVT_MOUSE_CAPTURE_LOST', [n[19]], 0);
export const wxEVT_NAVIGATION_KEY = /* @__PURE__ */ n.at(20);
export const EVT_NAVIGATION_KEY = rt.binder('EVT_NAVIGATION_KEY', [n[20]], 0);
export const EVT_SCROLLWIN = rt.binder('EVT_SCROLLWIN', [n[21], n[22], n[23], n[24], n[25], n[26], n[27], n[28]], 0);
export const wxEVT_SCROLLWIN_BOTTOM = /* @__PURE__ */ n.at(22);
export const EVT_SCROLLWIN_BOTTOM = rt.binder('EVT_SCROLLWIN_BOTTOM', [n[22]], 0);
export const wxEVT_SCROLLWIN_LINEDOWN = /* @__PURE__ */ n.at(24);
export const EVT_SCROLLWIN_LINEDOWN = rt.binder('EVT_SCROLLWIN_LINEDOWN', [n[24]], 0);
export const wxEVT_SCROLLWIN_LINEUP = /* @__PURE__ */ n.at(23);
export const EVT_SCROLLWIN_LINEUP = rt.binder('EVT_SCROLLWIN_LINEUP', [n[23]], 0);
export const wxEVT_SCROLLWIN_PAGEDOWN = /* @__PURE__ */ n.at(26);
export const EVT_SCROLLWIN_PAGEDOWN = rt.binder('EVT_SCROLLWIN_PAGEDOWN', [n[26]], 0);
export const wxEVT_SCROLLWIN_PAGEUP = /* @__PURE__ */ n.at(25);
export const EVT_SCROLLWIN_PAGEUP = rt.binder('EVT_SCROLLWIN_PAGEUP', [n[25]], 0);
export const wxEVT_SCROLLWIN_THUMBRELEASE = /* @__PURE__ */ n.at(28);
export const EVT_SCROLLWIN_THUMBRELEASE = rt.binder('EVT_SCROLLWIN_THUMBRELEASE', [n[28]], 0);
export const wxEVT_SCROLLWIN_THUMBTRACK = /* @__PURE__ */ n.at(27);
export const EVT_SCROLLWIN_THUMBTRACK = rt.binder('EVT_SCROLLWIN_THUMBTRACK', [n[27]], 0);
export const wxEVT_SCROLLWIN_TOP = /* @__PURE__ */ n.at(21);
export const EVT_SCROLLWIN_TOP = rt.binder('EVT_SCROLLWIN_TOP', [n[21]], 0);
export const wxEVT_SET_CURSOR = /* @__PURE__ */ n.at(29);
export const EVT_SET_CURSOR = rt.binder('EVT_SET_CURSOR', [n[29]], 0);
export const wxEVT_SYS_COLOUR_CHANGED = /* @__PURE__ */ n.at(30);
export const EVT_SYS_COLOUR_CHANGED = rt.binder('EVT_SYS_COLOUR_CHANGED', [n[30]], 0);
export const wxEVT_TEXT_COPY = /* @__PURE__ */ n.at(31);
export const EVT_TEXT_COPY = rt.binder('EVT_TEXT_COPY', [n[31]], 0);
export const wxEVT_TEXT_CUT = /* @__PURE__ */ n.at(32);
export const EVT_TEXT_CUT = rt.binder('EVT_TEXT_CUT', [n[32]], 0);
export const wxEVT_TEXT_PASTE = /* @__PURE__ */ n.at(33);
export const EVT_TEXT_PASTE = rt.binder('EVT_TEXT_PASTE', [n[33]], 0);
export const wxEVT_PALETTE_CHANGED = /* @__PURE__ */ n.at(34);
export const EVT_PALETTE_CHANGED = rt.binder('EVT_PALETTE_CHANGED', [n[34]], 0);
export const wxEVT_QUERY_NEW_PALETTE = /* @__PURE__ */ n.at(35);
export const EVT_QUERY_NEW_PALETTE = rt.binder('EVT_QUERY_NEW_PALETTE', [n[35]], 0);
export const wxEVT_HOTKEY = /* @__PURE__ */ n.at(36);
export const EVT_HOTKEY = rt.binder('EVT_HOTKEY', [n[36]], 1);
export const wxEVT_NC_PAINT = /* @__PURE__ */ n.at(37);
export const EVT_NC_PAINT = rt.binder('EVT_NC_PAINT', [n[37]], 0);
export const wxEVT_HIBERNATE = /* @__PURE__ */ n.at(38);
export const EVT_HIBERNATE = rt.binder('EVT_HIBERNATE', [n[38]], 0);

export class NavigationKeyEvent extends Event {
}
rt.defer(NavigationKeyEvent, 'NavigationKeyEvent', m, members.NavigationKeyEvent);
NavigationKeyEvent.NavigationKeyEventFlags = rt.enumOf('IsBackward IsForward WinChange FromTab', n, 3);
NavigationKeyEvent.IsBackward = n[3];
NavigationKeyEvent.IsForward = n[4];
NavigationKeyEvent.WinChange = n[5];
NavigationKeyEvent.FromTab = n[6];
export class SetCursorEvent extends Event {
}
rt.defer(SetCursorEvent, 'SetCursorEvent', m, members.SetCursorEvent);
export class MouseCaptureChangedEvent extends Event {
}
rt.defer(MouseCaptureChangedEvent, 'MouseCaptureChangedEvent', m, members.MouseCaptureChangedEvent);
export class MouseCaptureLostEvent extends Event {
}
rt.defer(MouseCaptureLostEvent, 'MouseCaptureLostEvent', [], members.MouseCaptureLostEvent);
export class ScrollWinEvent extends Event {
}
rt.defer(ScrollWinEvent, 'ScrollWinEvent', m, members.ScrollWinEvent);
export class ClipboardTextEvent extends CommandEvent {
}
rt.defer(ClipboardTextEvent, 'ClipboardTextEvent', [], members.ClipboardTextEvent);
export class DropFilesEvent extends Event {
}
rt.defer(DropFilesEvent, 'DropFilesEvent', m, members.DropFilesEvent);
export class DPIChangedEvent extends Event {
}
rt.defer(DPIChangedEvent, 'DPIChangedEvent', m, members.DPIChangedEvent);
export class DisplayChangedEvent extends Event {
}
rt.defer(DisplayChangedEvent, 'DisplayChangedEvent', [], members.DisplayChangedEvent);
export class SysColourChangedEvent extends Event {
}
rt.defer(SysColourChangedEvent, 'SysColourChangedEvent', [], members.SysColourChangedEvent);
export class FullScreenEvent extends Event {
}
rt.defer(FullScreenEvent, 'FullScreenEvent', m, members.FullScreenEvent);
export class PaletteChangedEvent extends Event {
}
rt.defer(PaletteChangedEvent, 'PaletteChangedEvent', m, members.PaletteChangedEvent);
export class QueryNewPaletteEvent extends Event {
}
rt.defer(QueryNewPaletteEvent, 'QueryNewPaletteEvent', m, members.QueryNewPaletteEvent);
