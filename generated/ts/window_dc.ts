// Generated from swig/interfaces/core/window_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { DC } from './dc.js';

const m = rt.linkTable(5);


/** Draws on the whole of a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_d_c.html */
export class WindowDC extends DC {
  declare private readonly $WindowDC: never;
  constructor(window: wx.Window);
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of WindowDC.
}
rt.define(WindowDC, 'WindowDC', () => ({ scoped: true, constructors: ['void window:Window'], virtuals: [] }));

/** Draws on a window's client area, outside a paint handler.
 * @see https://docs.wxwidgets.org/3.2/classwx_client_d_c.html */
export class ClientDC extends WindowDC {
  declare private readonly $ClientDC: never;
  constructor(window: wx.Window);
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ClientDC.
}
rt.define(ClientDC, 'ClientDC', () => ({ scoped: true, constructors: ['void window:Window'], virtuals: [] }));

/** Draws on a window in its paint handler, and ends when that returns.
 * @see https://docs.wxwidgets.org/3.2/classwx_paint_d_c.html */
export class PaintDC extends ClientDC {
  declare private readonly $PaintDC: never;
  constructor(window: wx.Window);
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PaintDC.
}
rt.define(PaintDC, 'PaintDC', () => ({ scoped: true, constructors: ['void window:Window'], virtuals: [] }));

/** Draws on a bitmap.
 * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html */
export class MemoryDC extends DC {
  declare private readonly $MemoryDC: never;
  constructor();
  constructor(dc: wx.DC | null);
  constructor(bitmap: wx.Bitmap);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC | null }, ['dc']> | rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MemoryDC.
  GetSelectedBitmap(): wx.Bitmap;
  GetSelectedBitmap(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MemoryDC.GetSelectedBitmap', ['Bitmap'])(this, a); }
  SelectObject(bitmap: wx.Bitmap): void;
  SelectObject(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  SelectObject(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MemoryDC.SelectObject', ['void bitmap:Bitmap'])(this, a); }
  SelectObjectAsSource(bitmap: wx.Bitmap): void;
  SelectObjectAsSource(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  SelectObjectAsSource(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MemoryDC.SelectObjectAsSource', ['void bitmap:Bitmap'])(this, a); }
  get SelectedBitmap(): wx.Bitmap { return this.GetSelectedBitmap(); }
}
rt.define(MemoryDC, 'MemoryDC', () => ({ scoped: true, constructors: ['void', 'void dc:DC?', 'void bitmap:Bitmap'], virtuals: [] }));

/** Reads and draws on the whole screen.
 * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html */
export class ScreenDC extends DC {
  declare private readonly $ScreenDC: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  /** Only old X11 ports needed this. It does nothing. */
  static StartDrawingOnTop(window: wx.Window | null): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  static StartDrawingOnTop(rect?: rt.RectLike | rt.NumberArray | null): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  static StartDrawingOnTop(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  static StartDrawingOnTop(...args: rt.Keywords<{ rect?: rt.RectLike | rt.NumberArray | null }, ['rect']>): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  static StartDrawingOnTop(...none: never): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  static StartDrawingOnTop<A extends unknown[]>(...args: rt.Explained<A, { rect?: rt.RectLike | rt.NumberArray | null }, ['rect'], 'window' | 'rect'>): boolean;
  static StartDrawingOnTop(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ScreenDC.StartDrawingOnTop', ['bool window:Window?', 'bool rect=Rect?'], { static: true })(this, a); }
  /** Only old X11 ports needed this. It does nothing. */
  static EndDrawingOnTop(): boolean;
  static EndDrawingOnTop(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ScreenDC.EndDrawingOnTop', ['bool'], { static: true })(this, a); }
  // The bundle defers the rest of ScreenDC.
}
rt.define(ScreenDC, 'ScreenDC', () => ({ scoped: true, constructors: ['void'], virtuals: [] }));
export interface ScreenDC {
  /** Only old X11 ports needed this. It does nothing. */
  StartDrawingOnTop(window: wx.Window | null): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  StartDrawingOnTop(rect?: rt.RectLike | rt.NumberArray | null): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  StartDrawingOnTop(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  StartDrawingOnTop(...args: rt.Keywords<{ rect?: rt.RectLike | rt.NumberArray | null }, ['rect']>): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  StartDrawingOnTop(...none: never): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  StartDrawingOnTop<A extends unknown[]>(...args: rt.Explained<A, { rect?: rt.RectLike | rt.NumberArray | null }, ['rect'], 'window' | 'rect'>): boolean;
  /** Only old X11 ports needed this. It does nothing. */
  EndDrawingOnTop(): boolean;
}

