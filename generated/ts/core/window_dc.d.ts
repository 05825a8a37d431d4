// Generated from swig/interfaces/core/window_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { DC } from './dc.js';


/** Draws on the whole of a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_d_c.html */
export declare class WindowDC extends DC {
  private readonly $WindowDC;
  constructor(window: wx.Window);
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
}

/** Draws on a window's client area, outside a paint handler.
 * @see https://docs.wxwidgets.org/3.2/classwx_client_d_c.html */
export declare class ClientDC extends WindowDC {
  private readonly $ClientDC;
  constructor(window: wx.Window);
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
}

/** Draws on a window in its paint handler, and ends when that returns.
 * @see https://docs.wxwidgets.org/3.2/classwx_paint_d_c.html */
export declare class PaintDC extends ClientDC {
  private readonly $PaintDC;
  constructor(window: wx.Window);
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
}

/** Draws on a bitmap.
 * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html */
export declare class MemoryDC extends DC {
  private readonly $MemoryDC;
  constructor();
  constructor(dc: wx.DC | null);
  constructor(bitmap: wx.Bitmap);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC | null }, ['dc']> | rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']>>);
  GetSelectedBitmap(): wx.Bitmap;
  SelectObject(bitmap: wx.Bitmap): void;
  SelectObject(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  SelectObjectAsSource(bitmap: wx.Bitmap): void;
  SelectObjectAsSource(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  get SelectedBitmap(): wx.Bitmap;
}

/** Reads and draws on the whole screen.
 * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html */
export declare class ScreenDC extends DC {
  private readonly $ScreenDC;
  constructor();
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
  /** Only old X11 ports needed this. It does nothing. */
  static EndDrawingOnTop(): boolean;
}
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

