// Generated from swig/interfaces/core/window_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './window_dc.members.js';
import { DC } from './dc.js';

const m = rt.linkTable(5);


export class WindowDC extends DC {
}
rt.defer(WindowDC, 'WindowDC', [], members.WindowDC);
export class ClientDC extends WindowDC {
}
rt.defer(ClientDC, 'ClientDC', [], members.ClientDC);
export class PaintDC extends ClientDC {
}
rt.defer(PaintDC, 'PaintDC', [], members.PaintDC);
export class MemoryDC extends DC {
}
rt.defer(MemoryDC, 'MemoryDC', m, members.MemoryDC);
export class ScreenDC extends DC {
  static StartDrawingOnTop(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ScreenDC.StartDrawingOnTop', ['bool window:Window?', 'bool rect=Rect?'], { static: true })(this, a); }
  static EndDrawingOnTop(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ScreenDC.EndDrawingOnTop', ['bool'], { static: true })(this, a); }
}
rt.defer(ScreenDC, 'ScreenDC', [], members.ScreenDC);
