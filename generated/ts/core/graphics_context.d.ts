// Generated from swig/interfaces/core/graphics_context.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { GraphicsObject } from './graphics_path.js';
import { Object } from './object.js';
import { DC } from './dc.js';

export declare enum AntialiasMode {
  ANTIALIAS_NONE,
  ANTIALIAS_DEFAULT,
}
export declare const ANTIALIAS_NONE = AntialiasMode.ANTIALIAS_NONE;
export declare const ANTIALIAS_DEFAULT = AntialiasMode.ANTIALIAS_DEFAULT;
export declare enum InterpolationQuality {
  INTERPOLATION_DEFAULT,
  INTERPOLATION_NONE,
  INTERPOLATION_FAST,
  INTERPOLATION_GOOD,
  INTERPOLATION_BEST,
}
export declare const INTERPOLATION_DEFAULT = InterpolationQuality.INTERPOLATION_DEFAULT;
export declare const INTERPOLATION_NONE = InterpolationQuality.INTERPOLATION_NONE;
export declare const INTERPOLATION_FAST = InterpolationQuality.INTERPOLATION_FAST;
export declare const INTERPOLATION_GOOD = InterpolationQuality.INTERPOLATION_GOOD;
export declare const INTERPOLATION_BEST = InterpolationQuality.INTERPOLATION_BEST;
export declare enum CompositionMode {
  COMPOSITION_INVALID,
  COMPOSITION_CLEAR,
  COMPOSITION_SOURCE,
  COMPOSITION_OVER,
  COMPOSITION_IN,
  COMPOSITION_OUT,
  COMPOSITION_ATOP,
  COMPOSITION_DEST,
  COMPOSITION_DEST_OVER,
  COMPOSITION_DEST_IN,
  COMPOSITION_DEST_OUT,
  COMPOSITION_DEST_ATOP,
  COMPOSITION_XOR,
  COMPOSITION_ADD,
  COMPOSITION_DIFF,
}
export declare const COMPOSITION_INVALID = CompositionMode.COMPOSITION_INVALID;
export declare const COMPOSITION_CLEAR = CompositionMode.COMPOSITION_CLEAR;
export declare const COMPOSITION_SOURCE = CompositionMode.COMPOSITION_SOURCE;
export declare const COMPOSITION_OVER = CompositionMode.COMPOSITION_OVER;
export declare const COMPOSITION_IN = CompositionMode.COMPOSITION_IN;
export declare const COMPOSITION_OUT = CompositionMode.COMPOSITION_OUT;
export declare const COMPOSITION_ATOP = CompositionMode.COMPOSITION_ATOP;
export declare const COMPOSITION_DEST = CompositionMode.COMPOSITION_DEST;
export declare const COMPOSITION_DEST_OVER = CompositionMode.COMPOSITION_DEST_OVER;
export declare const COMPOSITION_DEST_IN = CompositionMode.COMPOSITION_DEST_IN;
export declare const COMPOSITION_DEST_OUT = CompositionMode.COMPOSITION_DEST_OUT;
export declare const COMPOSITION_DEST_ATOP = CompositionMode.COMPOSITION_DEST_ATOP;
export declare const COMPOSITION_XOR = CompositionMode.COMPOSITION_XOR;
export declare const COMPOSITION_ADD = CompositionMode.COMPOSITION_ADD;
export declare const COMPOSITION_DIFF = CompositionMode.COMPOSITION_DIFF;

/** Draws with fractional coordinates, anti-aliasing and transparency. One made from an Image writes to it on Flush() and when it ends.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html */
export declare class GraphicsContext extends GraphicsObject {
  private readonly $GraphicsContext;
  protected constructor(...a: unknown[]);
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a5be9099dbe7c3ca825aa55bdcc541cf5 */
  static Create(): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text. Throws unless the window is shown, and is not a native control.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ae8720ba0ce3401fe236449858b7cf950 */
  static Create(window: wx.Window): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a25dca87b498a8fe9fa23a702fa3a384e */
  static Create(windowDC: wx.WindowDC): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#af544047a78a2cb0f1bb216e27ace1d0c */
  static Create(memoryDC: wx.MemoryDC): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a53bf5d1b2961d3ee31f1d73aeaa88378 */
  static Create(printerDC: wx.PrinterDC): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a91dbb89974c189fa4b743ee7dc9ae7cf */
  static Create(image: wx.Image): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text. Throws unless the window is shown, and is not a native control.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ae8720ba0ce3401fe236449858b7cf950 */
  static Create(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a25dca87b498a8fe9fa23a702fa3a384e */
  static Create(...args: rt.Keywords<{ windowDC: wx.WindowDC }, ['windowDC']>): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#af544047a78a2cb0f1bb216e27ace1d0c */
  static Create(...args: rt.Keywords<{ memoryDC: wx.MemoryDC }, ['memoryDC']>): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a53bf5d1b2961d3ee31f1d73aeaa88378 */
  static Create(...args: rt.Keywords<{ printerDC: wx.PrinterDC }, ['printerDC']>): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a91dbb89974c189fa4b743ee7dc9ae7cf */
  static Create(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsContext;
  static Create<A extends unknown[]>(...args: rt.Explained<A, { image: wx.Image }, ['image'], 'window' | 'windowDC' | 'memoryDC' | 'printerDC' | 'image'>): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aa8000f79cb2123da46b31c15246c7383 */
  static CreateFromUnknownDC(dc: wx.DC): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aa8000f79cb2123da46b31c15246c7383 */
  static CreateFromUnknownDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a41edbc852f1f3a1393059e44e29d500d */
  ResetClip(): void;
  /** Narrows any clipping that there is already; `ResetClip` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aacdbd6d9f656007791cc57192d5a3d7a */
  Clip(region: wx.Region): void;
  /** Narrows any clipping that there is already; `ResetClip` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a137c2acff86b0ef6d68f8dd09fd077ef */
  Clip(x: number, y: number, w: number, h: number): void;
  /** Narrows any clipping that there is already; `ResetClip` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aacdbd6d9f656007791cc57192d5a3d7a */
  Clip(...args: rt.Keywords<{ region: wx.Region }, ['region']>): void;
  /** Narrows any clipping that there is already; `ResetClip` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a137c2acff86b0ef6d68f8dd09fd077ef */
  Clip(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  Clip(...none: never): void;
  Clip<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h'], 'region' | 'x' | 'y' | 'w' | 'h'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a25eac8ed5203b7b696a42982a6c31aae */
  GetClipBox(): [number, number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ab3a310ba7b406775758a099fb6f6db51 */
  CreateMatrix(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): wx.GraphicsMatrix;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a299bf382fd5f22e11d9955db5574381a */
  CreateMatrix(mat: wx.AffineMatrix2D): wx.GraphicsMatrix;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ab3a310ba7b406775758a099fb6f6db51 */
  CreateMatrix(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): wx.GraphicsMatrix;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a299bf382fd5f22e11d9955db5574381a */
  CreateMatrix(...args: rt.Keywords<{ mat: wx.AffineMatrix2D }, ['mat']>): wx.GraphicsMatrix;
  CreateMatrix(...none: never): wx.GraphicsMatrix;
  CreateMatrix<A extends unknown[]>(...args: rt.Explained<A, { mat: wx.AffineMatrix2D }, ['mat'], 'a' | 'b' | 'c' | 'd' | 'tx' | 'ty' | 'mat'>): wx.GraphicsMatrix;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a27a0d32bd48956ffac1acc4b44f268e9 */
  ConcatTransform(matrix: wx.GraphicsMatrix): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a27a0d32bd48956ffac1acc4b44f268e9 */
  ConcatTransform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#af9352912c014c93414f99d39761f5682 */
  GetTransform(): wx.GraphicsMatrix;
  /** In radians, clockwise on the screen, round the present origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#affca88cad88a2d8a7612ab9e50e4da70 */
  Rotate(angle: number): void;
  /** In radians, clockwise on the screen, round the present origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#affca88cad88a2d8a7612ab9e50e4da70 */
  Rotate(...args: rt.Keywords<{ angle: number }, ['angle']>): void;
  /** Adds to the present transform; `PushState` and `PopState` undo it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4b890911d4798cbda7bf80f2076e9bf1 */
  Scale(xScale: number, yScale: number): void;
  /** Adds to the present transform; `PushState` and `PopState` undo it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4b890911d4798cbda7bf80f2076e9bf1 */
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...none: never): void;
  Scale(...none: never): void;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a1d3eb969a3973525523b2e7fadb59f51 */
  SetTransform(matrix: wx.GraphicsMatrix): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a1d3eb969a3973525523b2e7fadb59f51 */
  SetTransform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  /** Adds to the present transform; `PushState` and `PopState` undo it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a3fcc8a79248f192c637ff89466939916 */
  Translate(dx: number, dy: number): void;
  /** Adds to the present transform; `PushState` and `PopState` undo it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a3fcc8a79248f192c637ff89466939916 */
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...none: never): void;
  Translate(...none: never): void;
  Translate<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): void;
  /** Converts once what you will use many times. It does not select or draw it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4516ae09c39b5cf1e1f4e65761fb3a19 */
  CreateBrush(brush: wx.Brush): wx.GraphicsBrush;
  /** Converts once what you will use many times. It does not select or draw it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4516ae09c39b5cf1e1f4e65761fb3a19 */
  CreateBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): wx.GraphicsBrush;
  /** The points are in the context's coordinates, not the shape's. Hand the result to `SetBrush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aff2163dce621092f6af618713ec29d93 */
  CreateLinearGradientBrush(x1: number, y1: number, x2: number, y2: number, c1: rt.ColourLike | rt.NumberArray, c2: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  /** The points are in the context's coordinates, not the shape's. Hand the result to `SetBrush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#abcf38485a56abcb102ad73101e1ec1d6 */
  CreateLinearGradientBrush(x1: number, y1: number, x2: number, y2: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  /** The points are in the context's coordinates, not the shape's. Hand the result to `SetBrush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aff2163dce621092f6af618713ec29d93 */
  CreateLinearGradientBrush(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; c1: rt.ColourLike | rt.NumberArray; c2: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'c1', 'c2', 'matrix']>): wx.GraphicsBrush;
  /** The points are in the context's coordinates, not the shape's. Hand the result to `SetBrush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#abcf38485a56abcb102ad73101e1ec1d6 */
  CreateLinearGradientBrush(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...none: never): wx.GraphicsBrush;
  CreateLinearGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix'], 'x1' | 'y1' | 'x2' | 'y2' | 'c1' | 'c2' | 'matrix' | 'stops'>): wx.GraphicsBrush;
  /** Runs from the start point out to the circle round the end point. Hand the result to `SetBrush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a8959d953dd046e0cd53e17be23e2a700 */
  CreateRadialGradientBrush(startX: number, startY: number, endX: number, endY: number, radius: number, oColor: rt.ColourLike | rt.NumberArray, cColor: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  /** Runs from the start point out to the circle round the end point. Hand the result to `SetBrush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac6148d3bca9aa526c2acd8aeee7b8961 */
  CreateRadialGradientBrush(startX: number, startY: number, endX: number, endY: number, radius: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  /** Runs from the start point out to the circle round the end point. Hand the result to `SetBrush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a8959d953dd046e0cd53e17be23e2a700 */
  CreateRadialGradientBrush(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; oColor: rt.ColourLike | rt.NumberArray; cColor: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'oColor', 'cColor', 'matrix']>): wx.GraphicsBrush;
  /** Runs from the start point out to the circle round the end point. Hand the result to `SetBrush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac6148d3bca9aa526c2acd8aeee7b8961 */
  CreateRadialGradientBrush(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...none: never): wx.GraphicsBrush;
  CreateRadialGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix'], 'startX' | 'startY' | 'endX' | 'endY' | 'radius' | 'oColor' | 'cColor' | 'matrix' | 'stops'>): wx.GraphicsBrush;
  /** For the `Fill` and `Draw` methods. Until one is set, they fill nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a622c7f2349d0df34482f47983e2de2fd */
  SetBrush(brush: wx.GraphicsBrush): void;
  /** For the `Fill` and `Draw` methods. Until one is set, they fill nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a622c7f2349d0df34482f47983e2de2fd */
  SetBrush(brush: wx.Brush): void;
  /** For the `Fill` and `Draw` methods. Until one is set, they fill nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a622c7f2349d0df34482f47983e2de2fd */
  SetBrush(...args: rt.Keywords<{ brush: wx.GraphicsBrush }, ['brush']>): void;
  /** For the `Fill` and `Draw` methods. Until one is set, they fill nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a622c7f2349d0df34482f47983e2de2fd */
  SetBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): void;
  SetBrush(...none: never): void;
  SetBrush<A extends unknown[]>(...args: rt.Explained<A, { brush: wx.Brush }, ['brush'], 'brush'>): void;
  /** A `GraphicsPenInfo` allows fractional widths and gradients. Hand the result to `SetPen`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ad0fcb2f41fd517e417e9bb7ac74587a8 */
  CreatePen(pen: wx.Pen): wx.GraphicsPen;
  /** A `GraphicsPenInfo` allows fractional widths and gradients. Hand the result to `SetPen`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a03a0886ccc898a79e70aa55c22e6bf81 */
  CreatePen(info: wx.GraphicsPenInfo): wx.GraphicsPen;
  /** A `GraphicsPenInfo` allows fractional widths and gradients. Hand the result to `SetPen`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ad0fcb2f41fd517e417e9bb7ac74587a8 */
  CreatePen(...args: rt.Keywords<{ pen: wx.Pen }, ['pen']>): wx.GraphicsPen;
  /** A `GraphicsPenInfo` allows fractional widths and gradients. Hand the result to `SetPen`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a03a0886ccc898a79e70aa55c22e6bf81 */
  CreatePen(...args: rt.Keywords<{ info: wx.GraphicsPenInfo }, ['info']>): wx.GraphicsPen;
  CreatePen(...none: never): wx.GraphicsPen;
  CreatePen<A extends unknown[]>(...args: rt.Explained<A, { info: wx.GraphicsPenInfo }, ['info'], 'pen' | 'info'>): wx.GraphicsPen;
  /** For the `Stroke` and `Draw` methods. Until one is set, they draw no lines.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac34d6320c2777fe2afcf8777868e37d3 */
  SetPen(pen: wx.GraphicsPen): void;
  /** For the `Stroke` and `Draw` methods. Until one is set, they draw no lines.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac34d6320c2777fe2afcf8777868e37d3 */
  SetPen(pen: wx.Pen): void;
  /** For the `Stroke` and `Draw` methods. Until one is set, they draw no lines.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac34d6320c2777fe2afcf8777868e37d3 */
  SetPen(...args: rt.Keywords<{ pen: wx.GraphicsPen }, ['pen']>): void;
  /** For the `Stroke` and `Draw` methods. Until one is set, they draw no lines.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac34d6320c2777fe2afcf8777868e37d3 */
  SetPen(...args: rt.Keywords<{ pen: wx.Pen }, ['pen']>): void;
  SetPen(...none: never): void;
  SetPen<A extends unknown[]>(...args: rt.Explained<A, { pen: wx.Pen }, ['pen'], 'pen'>): void;
  /** Scaled to `w` by `h`. Throws if the bitmap is not valid.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aee61e2fbc580d7f6a344daa1d1e13296 */
  DrawBitmap(bmp: wx.GraphicsBitmap, x: number, y: number, w: number, h: number): void;
  /** Scaled to `w` by `h`. Throws if the bitmap is not valid.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aee61e2fbc580d7f6a344daa1d1e13296 */
  DrawBitmap(bmp: wx.Bitmap, x: number, y: number, w: number, h: number): void;
  /** Scaled to `w` by `h`. Throws if the bitmap is not valid.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aee61e2fbc580d7f6a344daa1d1e13296 */
  DrawBitmap(...args: rt.Keywords<{ bmp: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bmp', 'x', 'y', 'w', 'h']>): void;
  /** Scaled to `w` by `h`. Throws if the bitmap is not valid.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aee61e2fbc580d7f6a344daa1d1e13296 */
  DrawBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap; x: number; y: number; w: number; h: number }, ['bmp', 'x', 'y', 'w', 'h']>): void;
  DrawBitmap(...none: never): void;
  DrawBitmap<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; x: number; y: number; w: number; h: number }, ['bmp', 'x', 'y', 'w', 'h'], 'bmp' | 'x' | 'y' | 'w' | 'h'>): void;
  /** Takes the box round it, not a centre and radii.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a8c02b7104bf6dca1bef3f37e012008ab */
  DrawEllipse(x: number, y: number, w: number, h: number): void;
  /** Takes the box round it, not a centre and radii.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a8c02b7104bf6dca1bef3f37e012008ab */
  DrawEllipse(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawEllipse(...none: never): void;
  DrawEllipse(...none: never): void;
  DrawEllipse<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4f512c4bc3b646b983b74387c0ccc6e5 */
  DrawIcon(icon: wx.Icon, x: number, y: number, w: number, h: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4f512c4bc3b646b983b74387c0ccc6e5 */
  DrawIcon(...args: rt.Keywords<{ icon: wx.Icon; x: number; y: number; w: number; h: number }, ['icon', 'x', 'y', 'w', 'h']>): void;
  DrawIcon(...none: never): void;
  DrawIcon(...none: never): void;
  DrawIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.Icon; x: number; y: number; w: number; h: number }, ['icon', 'x', 'y', 'w', 'h']>): void;
  /** Fills with the brush, and then outlines with the pen.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aafc07428a486bd6a1daf4853389c2e81 */
  DrawPath(path: wx.GraphicsPath, fillStyle?: wx.PolygonFillMode): void;
  /** Fills with the brush, and then outlines with the pen.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aafc07428a486bd6a1daf4853389c2e81 */
  DrawPath(...args: rt.Keywords<{ path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  DrawPath(...none: never): void;
  DrawPath(...none: never): void;
  DrawPath<A extends unknown[]>(...args: rt.Explained<A, { path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  /** Filled with the brush. The pen's line straddles the edge, so half of it lies outside.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a300ea068aecf0b7c96546f8d084534cd */
  DrawRectangle(x: number, y: number, w: number, h: number): void;
  /** Filled with the brush. The pen's line straddles the edge, so half of it lies outside.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a300ea068aecf0b7c96546f8d084534cd */
  DrawRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawRectangle(...none: never): void;
  DrawRectangle(...none: never): void;
  DrawRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  /** `radius` is that of the corners, in the same units as the sides.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a123baf346513b26823b15336ef05018e */
  DrawRoundedRectangle(x: number, y: number, w: number, h: number, radius: number): void;
  /** `radius` is that of the corners, in the same units as the sides.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a123baf346513b26823b15336ef05018e */
  DrawRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  DrawRoundedRectangle(...none: never): void;
  DrawRoundedRectangle(...none: never): void;
  DrawRoundedRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  /** The position is the top left corner, and an angle is in radians, anticlockwise. Throws before `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a6fc49c0c082ea2e9f08e5546843888a9 */
  DrawText(str: string, x: number, y: number): void;
  /** The position is the top left corner, and an angle is in radians, anticlockwise. Throws before `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4720793e4671b711299177749cda6327 */
  DrawText(str: string, x: number, y: number, angle: number): void;
  /** The position is the top left corner, and an angle is in radians, anticlockwise. Throws before `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a9c20fee21f6ad25a692072d362d24909 */
  DrawText(str: string, x: number, y: number, backgroundBrush: wx.GraphicsBrush): void;
  /** The position is the top left corner, and an angle is in radians, anticlockwise. Throws before `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a37efc3d9b9d0fc69132e806ca8e0c01f */
  DrawText(str: string, x: number, y: number, angle: number, backgroundBrush: wx.GraphicsBrush): void;
  /** The position is the top left corner, and an angle is in radians, anticlockwise. Throws before `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a6fc49c0c082ea2e9f08e5546843888a9 */
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number }, ['str', 'x', 'y']>): void;
  /** The position is the top left corner, and an angle is in radians, anticlockwise. Throws before `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4720793e4671b711299177749cda6327 */
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number; angle: number }, ['str', 'x', 'y', 'angle']>): void;
  /** The position is the top left corner, and an angle is in radians, anticlockwise. Throws before `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a9c20fee21f6ad25a692072d362d24909 */
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number; backgroundBrush: wx.GraphicsBrush }, ['str', 'x', 'y', 'backgroundBrush']>): void;
  /** The position is the top left corner, and an angle is in radians, anticlockwise. Throws before `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a37efc3d9b9d0fc69132e806ca8e0c01f */
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number; angle: number; backgroundBrush: wx.GraphicsBrush }, ['str', 'x', 'y', 'angle', 'backgroundBrush']>): void;
  DrawText<A extends unknown[]>(...args: rt.Explained<A, { str: string; x: number; y: number; angle: number; backgroundBrush: wx.GraphicsBrush }, ['str', 'x', 'y', 'angle', 'backgroundBrush'], 'str' | 'x' | 'y' | 'angle' | 'backgroundBrush'>): void;
  /** An empty path of your own; nothing shows until you stroke, fill or draw it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#acf166e67b5a0b02e418e46d39123e0ca */
  CreatePath(): wx.GraphicsPath;
  /** The inside only, with the brush.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a225c90d767a6c26989d85ac8463d029f */
  FillPath(path: wx.GraphicsPath, fillStyle?: wx.PolygonFillMode): void;
  /** The inside only, with the brush.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a225c90d767a6c26989d85ac8463d029f */
  FillPath(...args: rt.Keywords<{ path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  FillPath(...none: never): void;
  FillPath(...none: never): void;
  FillPath<A extends unknown[]>(...args: rt.Explained<A, { path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a871e2e9ed868df0b1acbbfd4822479a2 */
  StrokeLine(x1: number, y1: number, x2: number, y2: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a871e2e9ed868df0b1acbbfd4822479a2 */
  StrokeLine(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number }, ['x1', 'y1', 'x2', 'y2']>): void;
  StrokeLine(...none: never): void;
  StrokeLine(...none: never): void;
  StrokeLine<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number }, ['x1', 'y1', 'x2', 'y2']>): void;
  /** The outline only, with the pen.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4f7f8f768e84dcdf50493f0e7ef0c00a */
  StrokePath(path: wx.GraphicsPath): void;
  /** The outline only, with the pen.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4f7f8f768e84dcdf50493f0e7ef0c00a */
  StrokePath(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): void;
  /** Converts once what you will use many times. It does not select or draw it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a27be36e04ed80b0ac7aac5b657d496cd */
  CreateFont(font: wx.Font, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  /** Converts once what you will use many times. It does not select or draw it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac1d467c23ea43d1a402d63b674bcd18e */
  CreateFont(sizeInPixels: number, facename: string, flags?: number, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  /** Converts once what you will use many times. It does not select or draw it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a27be36e04ed80b0ac7aac5b657d496cd */
  CreateFont(...args: rt.Keywords<{ font: wx.Font; col?: rt.ColourLike | rt.NumberArray }, ['font', 'col']>): wx.GraphicsFont;
  /** Converts once what you will use many times. It does not select or draw it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac1d467c23ea43d1a402d63b674bcd18e */
  CreateFont(...args: rt.Keywords<{ sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col']>): wx.GraphicsFont;
  CreateFont(...none: never): wx.GraphicsFont;
  CreateFont<A extends unknown[]>(...args: rt.Explained<A, { sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col'], 'font' | 'col' | 'sizeInPixels' | 'facename' | 'flags'>): wx.GraphicsFont;
  /** Text has its own colour, set here. `DrawText` throws until there is a font.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a8a1756278f0a3f7125280ac1aeedd135 */
  SetFont(font: wx.Font, colour: rt.ColourLike | rt.NumberArray): void;
  /** Text has its own colour, set here. `DrawText` throws until there is a font.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#adcd4539f8db8200d9ddc47385a142328 */
  SetFont(font: wx.GraphicsFont): void;
  /** Text has its own colour, set here. `DrawText` throws until there is a font.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a8a1756278f0a3f7125280ac1aeedd135 */
  SetFont(...args: rt.Keywords<{ font: wx.Font; colour: rt.ColourLike | rt.NumberArray }, ['font', 'colour']>): void;
  /** Text has its own colour, set here. `DrawText` throws until there is a font.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#adcd4539f8db8200d9ddc47385a142328 */
  SetFont(...args: rt.Keywords<{ font: wx.GraphicsFont }, ['font']>): void;
  SetFont(...none: never): void;
  SetFont<A extends unknown[]>(...args: rt.Explained<A, { font: wx.GraphicsFont }, ['font'], 'font' | 'colour'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aafa1fe3a6e692dde741505e0bf1c90c8 */
  StartDoc(message: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aafa1fe3a6e692dde741505e0bf1c90c8 */
  StartDoc(...args: rt.Keywords<{ message: string }, ['message']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a21d6014bb8529002eff2be6bcd2572f1 */
  EndDoc(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ab7c6ecebaf95556f90527437299193c6 */
  StartPage(width?: number, height?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ab7c6ecebaf95556f90527437299193c6 */
  StartPage(...args: rt.Keywords<{ width?: number; height?: number }, ['width', 'height']>): void;
  StartPage(...none: never): void;
  StartPage(...none: never): void;
  StartPage<A extends unknown[]>(...args: rt.Explained<A, { width?: number; height?: number }, ['width', 'height']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a33b54026827258d12aa9a7c64a69464e */
  EndPage(): void;
  /** Converts once what you will use many times. It does not select or draw it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac53693504979f5378e24b01a3fc3deaa */
  CreateBitmap(bitmap: wx.Bitmap): wx.GraphicsBitmap;
  /** Converts once what you will use many times. It does not select or draw it.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac53693504979f5378e24b01a3fc3deaa */
  CreateBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aa9cac3d795e0ac80f501b2da73fa70c1 */
  CreateBitmapFromImage(image: wx.Image): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aa9cac3d795e0ac80f501b2da73fa70c1 */
  CreateBitmapFromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ab20045381f093685cf8cb115c27b2c0c */
  CreateSubBitmap(bitmap: wx.GraphicsBitmap, x: number, y: number, w: number, h: number): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ab20045381f093685cf8cb115c27b2c0c */
  CreateSubBitmap(...args: rt.Keywords<{ bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap<A extends unknown[]>(...args: rt.Explained<A, { bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  /** What is drawn until `EndLayer` is blended in as one picture, with an opacity from 0 to 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a14cca9fef8391d46f54259caa097ca1f */
  BeginLayer(opacity: number): void;
  /** What is drawn until `EndLayer` is blended in as one picture, with an opacity from 0 to 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a14cca9fef8391d46f54259caa097ca1f */
  BeginLayer(...args: rt.Keywords<{ opacity: number }, ['opacity']>): void;
  /** Throws unless it matches a `BeginLayer`, with no `PushState` open in between.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a5135c2f7c70eab04fe68532ccf3d6f95 */
  EndLayer(): void;
  /** Saves the transform and the clipping, but not the pen, brush or font.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#af2548831583e900dd74462c7d58fec47 */
  PushState(): void;
  /** Throws unless it matches a `PushState`, with no layer open in between.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a396b928674376f503aa3b2959e39c473 */
  PopState(): void;
  /** For a context made from an `Image`, this is what puts the drawing into the image.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aebfbc516794756202ebfc2d4e153c9e9 */
  Flush(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a51e968476c72d3d77424cb8e11a14d65 */
  SetAntialiasMode(antialias: wx.AntialiasMode): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a51e968476c72d3d77424cb8e11a14d65 */
  SetAntialiasMode(...args: rt.Keywords<{ antialias: wx.AntialiasMode }, ['antialias']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4e15e27f5c8f4489571d1677e54d314d */
  GetAntialiasMode(): wx.AntialiasMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#af6ecb449cb732632a8d9b5c285d01b91 */
  SetInterpolationQuality(interpolation: wx.InterpolationQuality): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#af6ecb449cb732632a8d9b5c285d01b91 */
  SetInterpolationQuality(...args: rt.Keywords<{ interpolation: wx.InterpolationQuality }, ['interpolation']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac9c0e729ede66c3550850d724fc74b6c */
  GetInterpolationQuality(): wx.InterpolationQuality;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a08a80e457f7bb28d0394c248de1742ef */
  SetCompositionMode(op: wx.CompositionMode): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a08a80e457f7bb28d0394c248de1742ef */
  SetCompositionMode(...args: rt.Keywords<{ op: wx.CompositionMode }, ['op']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a900cd213e1e5101bc9f2114855714738 */
  GetCompositionMode(): wx.CompositionMode;
  /** Gives `[width, height]` of the target, whatever the transform.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a018be4882b4a89f5a3dc33debb4337af */
  GetSize(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#afbc39e0316871a429748b0567ed92112 */
  GetDPI(): [number, number];
  /** Null if it draws on something other than a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a1cad810a6544ed6c624a145c61061c10 */
  GetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ae63c8f7649b2b3df71b5e4bc867f4186 */
  ShouldOffset(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a80d7a1215921597ef049b224708fb321 */
  EnableOffset(enable?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a80d7a1215921597ef049b224708fb321 */
  EnableOffset(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aab2095c1335c9b9476f73220aacd1f0e */
  DisableOffset(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ae6acf61cd09fd305c99692d340c93e76 */
  OffsetEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a01ed2c8aaf6a06588ca068920a9b7fd1 */
  FromDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac26c87efb8517022df9ad2c81103418c */
  FromDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4319b176fa7408926bee7acd475f4976 */
  FromDIP(d: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a01ed2c8aaf6a06588ca068920a9b7fd1 */
  FromDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac26c87efb8517022df9ad2c81103418c */
  FromDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4319b176fa7408926bee7acd475f4976 */
  FromDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a049abe7a59f6e6ce874b8b9dbd00a72b */
  ToDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a98131a2c87e43f474f47541a76ec4258 */
  ToDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac8acf884ba9158b91bc935b8cc79736a */
  ToDIP(d: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a049abe7a59f6e6ce874b8b9dbd00a72b */
  ToDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a98131a2c87e43f474f47541a76ec4258 */
  ToDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac8acf884ba9158b91bc935b8cc79736a */
  ToDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  /** Fills as well as strokes; `StrokeLines` only strokes. Fewer than two points is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a9f2ff291f576a5b6aa59f088598d7cdb */
  DrawLines(point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[], fillStyle?: wx.PolygonFillMode): void;
  /** Fills as well as strokes; `StrokeLines` only strokes. Fewer than two points is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a9f2ff291f576a5b6aa59f088598d7cdb */
  DrawLines(...args: rt.Keywords<{ point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; fillStyle?: wx.PolygonFillMode }, ['point2Ds', 'fillStyle']>): void;
  DrawLines(...none: never): void;
  DrawLines(...none: never): void;
  DrawLines<A extends unknown[]>(...args: rt.Explained<A, { point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; fillStyle?: wx.PolygonFillMode }, ['point2Ds', 'fillStyle']>): void;
  /** Joins the points in turn. Fewer than two is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a08055b131515a6fb39868ad7c2bf25fd */
  StrokeLines(point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]): void;
  /** Joins the points in turn. Fewer than two is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a08055b131515a6fb39868ad7c2bf25fd */
  StrokeLines(...args: rt.Keywords<{ point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[] }, ['point2Ds']>): void;
  /** Separate lines, each from a point of the first array to that of the second.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a08055b131515a6fb39868ad7c2bf25fd */
  StrokeLineSegments(beginPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[], endPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]): void;
  /** Separate lines, each from a point of the first array to that of the second.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a08055b131515a6fb39868ad7c2bf25fd */
  StrokeLineSegments(...args: rt.Keywords<{ beginPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; endPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[] }, ['beginPoint2Ds', 'endPoint2Ds']>): void;
  StrokeLineSegments(...none: never): void;
  StrokeLineSegments(...none: never): void;
  StrokeLineSegments<A extends unknown[]>(...args: rt.Explained<A, { beginPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; endPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[] }, ['beginPoint2Ds', 'endPoint2Ds']>): void;
  /** Gives `[width, height, descent, externalLeading]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a32afcb5c7ed4d75d473c47c5b567198a */
  GetFullTextExtent(text: string): [number, number, number, number];
  /** Gives `[width, height, descent, externalLeading]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a32afcb5c7ed4d75d473c47c5b567198a */
  GetFullTextExtent(...args: rt.Keywords<{ text: string }, ['text']>): [number, number, number, number];
  /** Gives `[width, height]` in the font from `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a32afcb5c7ed4d75d473c47c5b567198a */
  GetTextExtent(text: string): [number, number];
  /** Gives `[width, height]` in the font from `SetFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a32afcb5c7ed4d75d473c47c5b567198a */
  GetTextExtent(...args: rt.Keywords<{ text: string }, ['text']>): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a833d7b036804e46cd2f1fd7bacb1db62 */
  GetPartialTextExtents(text: string): (number)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a833d7b036804e46cd2f1fd7bacb1db62 */
  GetPartialTextExtents(...args: rt.Keywords<{ text: string }, ['text']>): (number)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a4e15e27f5c8f4489571d1677e54d314d */
  get AntialiasMode(): wx.AntialiasMode;
  set AntialiasMode(value: wx.AntialiasMode);
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a900cd213e1e5101bc9f2114855714738 */
  get CompositionMode(): wx.CompositionMode;
  set CompositionMode(value: wx.CompositionMode);
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ac9c0e729ede66c3550850d724fc74b6c */
  get InterpolationQuality(): wx.InterpolationQuality;
  set InterpolationQuality(value: wx.InterpolationQuality);
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#af9352912c014c93414f99d39761f5682 */
  get Transform(): wx.GraphicsMatrix;
  set Transform(value: wx.GraphicsMatrix);
  /** Null if it draws on something other than a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a1cad810a6544ed6c624a145c61061c10 */
  get Window(): wx.Window | null;
}
export interface GraphicsContext {
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a5be9099dbe7c3ca825aa55bdcc541cf5 */
  Create(): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text. Throws unless the window is shown, and is not a native control.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ae8720ba0ce3401fe236449858b7cf950 */
  Create(window: wx.Window): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a25dca87b498a8fe9fa23a702fa3a384e */
  Create(windowDC: wx.WindowDC): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#af544047a78a2cb0f1bb216e27ace1d0c */
  Create(memoryDC: wx.MemoryDC): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a53bf5d1b2961d3ee31f1d73aeaa88378 */
  Create(printerDC: wx.PrinterDC): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a91dbb89974c189fa4b743ee7dc9ae7cf */
  Create(image: wx.Image): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text. Throws unless the window is shown, and is not a native control.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#ae8720ba0ce3401fe236449858b7cf950 */
  Create(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a25dca87b498a8fe9fa23a702fa3a384e */
  Create(...args: rt.Keywords<{ windowDC: wx.WindowDC }, ['windowDC']>): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#af544047a78a2cb0f1bb216e27ace1d0c */
  Create(...args: rt.Keywords<{ memoryDC: wx.MemoryDC }, ['memoryDC']>): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a53bf5d1b2961d3ee31f1d73aeaa88378 */
  Create(...args: rt.Keywords<{ printerDC: wx.PrinterDC }, ['printerDC']>): wx.GraphicsContext;
  /** It ends with its target, or with the paint handler that made it. Without a target it can only measure text.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#a91dbb89974c189fa4b743ee7dc9ae7cf */
  Create(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsContext;
  Create<A extends unknown[]>(...args: rt.Explained<A, { image: wx.Image }, ['image'], 'window' | 'windowDC' | 'memoryDC' | 'printerDC' | 'image'>): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aa8000f79cb2123da46b31c15246c7383 */
  CreateFromUnknownDC(dc: wx.DC): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html#aa8000f79cb2123da46b31c15246c7383 */
  CreateFromUnknownDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): wx.GraphicsContext;
}

/** The library behind graphics contexts, and the maker of their objects.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html */
export declare class GraphicsRenderer extends Object {
  private readonly $GraphicsRenderer;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a45ad50c976863fa5bba7a63d69599b40 */
  static GetDefaultRenderer(): wx.GraphicsRenderer;
  /** Works only on Linux, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a82933112c5ee82ca5bdee0b8cac4a1e2 */
  static GetCairoRenderer(): wx.GraphicsRenderer;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#afb1995eef02b02c7724dcd90443c1c2d */
  static GetDirect2DRenderer(): wx.GraphicsRenderer | null;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a29c172723b5354c64ac0d80b0dfb0037 */
  static GetGDIPlusRenderer(): wx.GraphicsRenderer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a573bb148fca440d288110993ed997410 */
  CreateBitmap(bitmap: wx.Bitmap): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a573bb148fca440d288110993ed997410 */
  CreateBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a6807794469fa58c7c94bb31d144acc69 */
  CreateBitmapFromImage(image: wx.Image): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a6807794469fa58c7c94bb31d144acc69 */
  CreateBitmapFromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#ae2297b12e7f4d1c4f1d836d887318317 */
  CreateImageFromBitmap(bmp: wx.GraphicsBitmap): wx.Image;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#ae2297b12e7f4d1c4f1d836d887318317 */
  CreateImageFromBitmap(...args: rt.Keywords<{ bmp: wx.GraphicsBitmap }, ['bmp']>): wx.Image;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#af4925b45520135fd41788fc37e244029 */
  CreateBrush(brush: wx.Brush): wx.GraphicsBrush;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#af4925b45520135fd41788fc37e244029 */
  CreateBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): wx.GraphicsBrush;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a5b0e0b419191ca672f3a043ac20f4228 */
  CreateMeasuringContext(): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#afebce1c20aa5d61fffb91b968e2d630d */
  CreateFont(font: wx.Font, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a6969476be51ad558d09687f727918ed1 */
  CreateFont(sizeInPixels: number, facename: string, flags?: number, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#afebce1c20aa5d61fffb91b968e2d630d */
  CreateFont(...args: rt.Keywords<{ font: wx.Font; col?: rt.ColourLike | rt.NumberArray }, ['font', 'col']>): wx.GraphicsFont;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a6969476be51ad558d09687f727918ed1 */
  CreateFont(...args: rt.Keywords<{ sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col']>): wx.GraphicsFont;
  CreateFont(...none: never): wx.GraphicsFont;
  CreateFont<A extends unknown[]>(...args: rt.Explained<A, { sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col'], 'font' | 'col' | 'sizeInPixels' | 'facename' | 'flags'>): wx.GraphicsFont;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a3b2de8e1a3b5f2d9cb6b20be22c8892b */
  CreateFontAtDPI(font: wx.Font, dpi: rt.RealPointLike | rt.NumberArray, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a3b2de8e1a3b5f2d9cb6b20be22c8892b */
  CreateFontAtDPI(...args: rt.Keywords<{ font: wx.Font; dpi: rt.RealPointLike | rt.NumberArray; col?: rt.ColourLike | rt.NumberArray }, ['font', 'dpi', 'col']>): wx.GraphicsFont;
  CreateFontAtDPI(...none: never): wx.GraphicsFont;
  CreateFontAtDPI(...none: never): wx.GraphicsFont;
  CreateFontAtDPI<A extends unknown[]>(...args: rt.Explained<A, { font: wx.Font; dpi: rt.RealPointLike | rt.NumberArray; col?: rt.ColourLike | rt.NumberArray }, ['font', 'dpi', 'col']>): wx.GraphicsFont;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a880a03a3e12675e0c32a99ca0bdc07c5 */
  CreateLinearGradientBrush(x1: number, y1: number, x2: number, y2: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a880a03a3e12675e0c32a99ca0bdc07c5 */
  CreateLinearGradientBrush(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...none: never): wx.GraphicsBrush;
  CreateLinearGradientBrush(...none: never): wx.GraphicsBrush;
  CreateLinearGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsBrush;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a502cedf20552ed22d8cae823b045105b */
  CreateMatrix(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): wx.GraphicsMatrix;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a502cedf20552ed22d8cae823b045105b */
  CreateMatrix(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): wx.GraphicsMatrix;
  CreateMatrix(...none: never): wx.GraphicsMatrix;
  CreateMatrix(...none: never): wx.GraphicsMatrix;
  CreateMatrix<A extends unknown[]>(...args: rt.Explained<A, { a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): wx.GraphicsMatrix;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#acdaf5505ed3833c4cb76112d001b8717 */
  CreatePath(): wx.GraphicsPath;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#addc5c8708c8cf97e51eab9f6bb2a43c3 */
  CreatePen(info: wx.GraphicsPenInfo): wx.GraphicsPen;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#addc5c8708c8cf97e51eab9f6bb2a43c3 */
  CreatePen(...args: rt.Keywords<{ info: wx.GraphicsPenInfo }, ['info']>): wx.GraphicsPen;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a93ad33cafd9f55047573783160f7ebbd */
  CreateRadialGradientBrush(startX: number, startY: number, endX: number, endY: number, radius: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a93ad33cafd9f55047573783160f7ebbd */
  CreateRadialGradientBrush(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...none: never): wx.GraphicsBrush;
  CreateRadialGradientBrush(...none: never): wx.GraphicsBrush;
  CreateRadialGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsBrush;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#ac435b309c38f927c062406e15a75d096 */
  CreateSubBitmap(bitmap: wx.GraphicsBitmap, x: number, y: number, w: number, h: number): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#ac435b309c38f927c062406e15a75d096 */
  CreateSubBitmap(...args: rt.Keywords<{ bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap<A extends unknown[]>(...args: rt.Explained<A, { bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#afba6de5b8d2415167cfe5a1d6c179003 */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a4b2a82b70638120b6d0b811d453cae0e */
  GetVersion(): [number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a8e9d88060d2f305050007fa0e0f1b5f5 */
  CreateContext(window: wx.Window): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a917966669506b5086005833a927734f2 */
  CreateContext(windowDC: wx.WindowDC): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a4db02063f2c1b603c4b017cc3c0140cf */
  CreateContext(memoryDC: wx.MemoryDC): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a01f1d1db6da513c4680f4175b44944cc */
  CreateContext(printerDC: wx.PrinterDC): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a8e9d88060d2f305050007fa0e0f1b5f5 */
  CreateContext(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a917966669506b5086005833a927734f2 */
  CreateContext(...args: rt.Keywords<{ windowDC: wx.WindowDC }, ['windowDC']>): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a4db02063f2c1b603c4b017cc3c0140cf */
  CreateContext(...args: rt.Keywords<{ memoryDC: wx.MemoryDC }, ['memoryDC']>): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a01f1d1db6da513c4680f4175b44944cc */
  CreateContext(...args: rt.Keywords<{ printerDC: wx.PrinterDC }, ['printerDC']>): wx.GraphicsContext;
  CreateContext<A extends unknown[]>(...args: rt.Explained<A, { printerDC: wx.PrinterDC }, ['printerDC'], 'window' | 'windowDC' | 'memoryDC' | 'printerDC'>): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a013783b6a162aa69b2fa3bee00df447a */
  CreateContextFromUnknownDC(dc: wx.DC): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a013783b6a162aa69b2fa3bee00df447a */
  CreateContextFromUnknownDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a784688a2b1020351837790b48ee4cdca */
  CreateContextFromImage(image: wx.Image): wx.GraphicsContext;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a784688a2b1020351837790b48ee4cdca */
  CreateContextFromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsContext;
  /** The renderer's C++ class name; `GetName` is the one to test.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#afba6de5b8d2415167cfe5a1d6c179003 */
  GetType(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#afba6de5b8d2415167cfe5a1d6c179003 */
  get Name(): string;
  /** The renderer's C++ class name; `GetName` is the one to test.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#afba6de5b8d2415167cfe5a1d6c179003 */
  get Type(): string;
}
export interface GraphicsRenderer {
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a45ad50c976863fa5bba7a63d69599b40 */
  GetDefaultRenderer(): wx.GraphicsRenderer;
  /** Works only on Linux, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a82933112c5ee82ca5bdee0b8cac4a1e2 */
  GetCairoRenderer(): wx.GraphicsRenderer;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#afb1995eef02b02c7724dcd90443c1c2d */
  GetDirect2DRenderer(): wx.GraphicsRenderer | null;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html#a29c172723b5354c64ac0d80b0dfb0037 */
  GetGDIPlusRenderer(): wx.GraphicsRenderer | null;
}

/** A DC that draws through a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html */
export declare class GCDC extends DC {
  private readonly $GCDC;
  /** A DC that draws through a GraphicsContext. It gives the DC's methods anti-aliasing and alpha, and ends with what it draws on.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html#a655c7b2351ba8ee71cec659030a0fb59 */
  constructor();
  /** A DC that draws through a GraphicsContext. It gives the DC's methods anti-aliasing and alpha, and ends with what it draws on.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html#ab7f82c4acbe2deba41375cce01bcaba3 */
  constructor(windowDC: wx.WindowDC);
  /** A DC that draws through a GraphicsContext. It gives the DC's methods anti-aliasing and alpha, and ends with what it draws on.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html#a8bfc3aa5028e38bc5e63b797fef63669 */
  constructor(memoryDC: wx.MemoryDC);
  /** A DC that draws through a GraphicsContext. It gives the DC's methods anti-aliasing and alpha, and ends with what it draws on.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html#a4e65ea4c23e1dc9adb22840282fa8894 */
  constructor(printerDC: wx.PrinterDC);
  /** A DC that draws through a GraphicsContext. It gives the DC's methods anti-aliasing and alpha, and ends with what it draws on. The context stays yours, unlike in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html#a44937b71c3e256a1e2c2187caab904f8 */
  constructor(context: wx.GraphicsContext);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A DC that draws through a GraphicsContext. It gives the DC's methods anti-aliasing and alpha, and ends with what it draws on.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html#ab7f82c4acbe2deba41375cce01bcaba3 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ windowDC: wx.WindowDC }, ['windowDC']> | rt.KeywordsByCount<{ memoryDC: wx.MemoryDC }, ['memoryDC']> | rt.KeywordsByCount<{ printerDC: wx.PrinterDC }, ['printerDC']> | rt.KeywordsByCount<{ context: wx.GraphicsContext }, ['context']>>);
  /** The context stays yours, unlike in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html#a6fb11327fd40e9432a9f2619478b6315 */
  SetGraphicsContext(context: wx.GraphicsContext): void;
  /** The context stays yours, unlike in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html#a6fb11327fd40e9432a9f2619478b6315 */
  SetGraphicsContext(...args: rt.Keywords<{ context: wx.GraphicsContext }, ['context']>): void;
}

