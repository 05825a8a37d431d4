// Generated from swig/interfaces/core/window_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { DC } from './dc.js';


/** Draws on the whole of a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_d_c.html */
export declare class WindowDC extends DC {
  private readonly $WindowDC;
  /** Draws on the whole of a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_d_c.html#afc21b6628de66136f2b223914b1998fb */
  constructor(window: wx.Window);
  /** Draws on the whole of a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_d_c.html#afc21b6628de66136f2b223914b1998fb */
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
}

/** Draws on a window's client area, outside a paint handler.
 * @see https://docs.wxwidgets.org/3.2/classwx_client_d_c.html */
export declare class ClientDC extends WindowDC {
  private readonly $ClientDC;
  /** Draws on a window's client area, outside a paint handler. The drawing shows by the next idle time, and is lost at the next repaint. Wayland and macOS may show none of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_client_d_c.html#ac2deeb91c3d7f8dd755e6f6166159501 */
  constructor(window: wx.Window);
  /** Draws on a window's client area, outside a paint handler. The drawing shows by the next idle time, and is lost at the next repaint. Wayland and macOS may show none of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_client_d_c.html#ac2deeb91c3d7f8dd755e6f6166159501 */
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
}

/** Draws on a window in its paint handler, and ends when that returns.
 * @see https://docs.wxwidgets.org/3.2/classwx_paint_d_c.html */
export declare class PaintDC extends ClientDC {
  private readonly $PaintDC;
  /** Draws on a window in its paint handler, and ends when that returns. Throws outside that window's `EVT_PAINT` handler, and so after an `await` in it.
   * @see https://docs.wxwidgets.org/3.2/classwx_paint_d_c.html#a36fa14a64759e36a31f1100b9710e71b */
  constructor(window: wx.Window);
  /** Draws on a window in its paint handler, and ends when that returns. Throws outside that window's `EVT_PAINT` handler, and so after an `await` in it.
   * @see https://docs.wxwidgets.org/3.2/classwx_paint_d_c.html#a36fa14a64759e36a31f1100b9710e71b */
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
}

/** Draws on a bitmap.
 * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html */
export declare class MemoryDC extends DC {
  private readonly $MemoryDC;
  /** Draws on a bitmap. It needs a bitmap, here or from `SelectObject`, before anything can be drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#a381e4c13a2df5b4915789b26fe43fd8b */
  constructor();
  /** Draws on a bitmap. It needs a bitmap, here or from `SelectObject`, before anything can be drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#aaa30d5e8f9caa2a3a727296226488a8d */
  constructor(dc: wx.DC | null);
  /** Draws on a bitmap. It needs a bitmap, here or from `SelectObject`, before anything can be drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#ab6d6febe55bb6fbbac655cdaf1a719d2 */
  constructor(bitmap: wx.Bitmap);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Draws on a bitmap. It needs a bitmap, here or from `SelectObject`, before anything can be drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#aaa30d5e8f9caa2a3a727296226488a8d */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC | null }, ['dc']> | rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#abfc29bdb24e4dba3dad63e8022030c11 */
  GetSelectedBitmap(): wx.Bitmap;
  /** Drawing then changes that bitmap. Pass `wx.NullBitmap` to let go of it before using it elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#a93d218796ba9359eb4aec2ae46a813e6 */
  SelectObject(bitmap: wx.Bitmap): void;
  /** Drawing then changes that bitmap. Pass `wx.NullBitmap` to let go of it before using it elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#a93d218796ba9359eb4aec2ae46a813e6 */
  SelectObject(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  /** For reading only: drawing would also change the bitmap's copies.
   * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#a148ceba1c29d4a78fca6026a90e2ee5f */
  SelectObjectAsSource(bitmap: wx.Bitmap): void;
  /** For reading only: drawing would also change the bitmap's copies.
   * @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#a148ceba1c29d4a78fca6026a90e2ee5f */
  SelectObjectAsSource(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_memory_d_c.html#abfc29bdb24e4dba3dad63e8022030c11 */
  get SelectedBitmap(): wx.Bitmap;
}

/** Reads and draws on the whole screen.
 * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html */
export declare class ScreenDC extends DC {
  private readonly $ScreenDC;
  /** Reads and draws on the whole screen.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#a05147c9296ea7012f345f0803f52c020 */
  constructor();
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#af9cdb834dfbdbbe0c0caea14d7724a67 */
  static StartDrawingOnTop(window: wx.Window | null): boolean;
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#a261ded9137e3b10e972952cad6402655 */
  static StartDrawingOnTop(rect?: rt.RectLike | rt.NumberArray | null): boolean;
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#af9cdb834dfbdbbe0c0caea14d7724a67 */
  static StartDrawingOnTop(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): boolean;
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#a261ded9137e3b10e972952cad6402655 */
  static StartDrawingOnTop(...args: rt.Keywords<{ rect?: rt.RectLike | rt.NumberArray | null }, ['rect']>): boolean;
  static StartDrawingOnTop(...none: never): boolean;
  static StartDrawingOnTop<A extends unknown[]>(...args: rt.Explained<A, { rect?: rt.RectLike | rt.NumberArray | null }, ['rect'], 'window' | 'rect'>): boolean;
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#aaff9789f38fa243d0a3f583e5eb36505 */
  static EndDrawingOnTop(): boolean;
}
export interface ScreenDC {
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#af9cdb834dfbdbbe0c0caea14d7724a67 */
  StartDrawingOnTop(window: wx.Window | null): boolean;
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#a261ded9137e3b10e972952cad6402655 */
  StartDrawingOnTop(rect?: rt.RectLike | rt.NumberArray | null): boolean;
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#af9cdb834dfbdbbe0c0caea14d7724a67 */
  StartDrawingOnTop(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): boolean;
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#a261ded9137e3b10e972952cad6402655 */
  StartDrawingOnTop(...args: rt.Keywords<{ rect?: rt.RectLike | rt.NumberArray | null }, ['rect']>): boolean;
  StartDrawingOnTop(...none: never): boolean;
  StartDrawingOnTop<A extends unknown[]>(...args: rt.Explained<A, { rect?: rt.RectLike | rt.NumberArray | null }, ['rect'], 'window' | 'rect'>): boolean;
  /** Only old X11 ports needed this. It does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_screen_d_c.html#aaff9789f38fa243d0a3f583e5eb36505 */
  EndDrawingOnTop(): boolean;
}

