import { addon, requireWx } from '../runtime/addon.js';
import { refusal, type Codec } from '../runtime/codec.js';
import { positional } from '../runtime/keywords.js';
import { offerStaticsOnInstances } from '../runtime/statics.js';
import { finite, Tuple, type NumberArray } from './tuple.js';

export type ColourLike = Colour | string | readonly [red: number, green: number, blue: number, alpha?: number] | null;

const INVALID = -1;
const [C2S_NAME, C2S_CSS_SYNTAX, C2S_HTML_SYNTAX] = [1, 2, 4];

const isChannel = (part: unknown): part is number => typeof part === 'number' && part >= 0 && part <= 255;
const pack = (red: number, green: number, blue: number, alpha: number): number =>
  (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;

function parse(text: string): number {
  const [, rgb, alpha = 'ff'] = /^#([\da-f]{6})([\da-f]{2})?$/i.exec(text) ?? [];
  if (rgb !== undefined) {
    const value = parseInt(rgb, 16);
    return pack(value >> 16, (value >> 8) & 255, value & 255, parseInt(alpha, 16));
  }
  requireWx(`the colour ${JSON.stringify(text)}`, true);
  return text.includes('\0') ? INVALID : addon.parseColour(text);
}

/** As 0xAABBGGRR, or -1 for no colour; undefined if the value is not a colour. */
export function packColour(value: unknown): number | undefined {
  if (value instanceof Colour) return value.IsOk() ? value.GetRGBA() : INVALID;
  if (value === null || value === '') return INVALID;
  if (typeof value === 'string') {
    const packed = parse(value);
    return packed === INVALID ? undefined : packed;
  }
  if (!Array.isArray(value) || value.length > 4) return undefined;
  const [red, green, blue, alpha = 255] = value as unknown[];
  return isChannel(red) && isChannel(green) && isChannel(blue) && isChannel(alpha)
    ? pack(red, green, blue, alpha)
    : undefined;
}

export function unpackColour(packed: number): Colour {
  return packed === INVALID
    ? new Colour()
    : new Colour(packed & 255, (packed >> 8) & 255, (packed >> 16) & 255, packed >>> 24);
}

export const colourLike: Pick<Codec, 'expected' | 'isOutOfRange'> = {
  expected: "a Colour, a colour's name, '#rrggbb' or [red, green, blue, alpha?] from 0 to 255",
  isOutOfRange: (value) =>
    typeof value === 'string' || (Array.isArray(value) && value.every((part) => typeof part === 'number')),
};

let nameOf: (colour: Colour) => string = () => '';

/** wx's colour database is a generated class, a layer above this one. */
export function setColourNamer(namer: typeof nameOf): void {
  nameOf = namer;
}

/** Negative numbers are what `|` makes of the top bit. */
function bits32(value: unknown, subject: string): number {
  const number = finite(value, subject);
  if (number < -(2 ** 31) || number >= 2 ** 32)
    throw new RangeError(`${subject} must fit in 32 bits, and ${number} does not`);
  return number >>> 0;
}

function packArguments(caller: string, args: readonly unknown[]): number {
  const [first] = args;
  if (args.length === 0) return INVALID;
  if (args.length === 1 && typeof first === 'string') return first === '' ? INVALID : parse(first);
  if (args.length === 1 && typeof first === 'number') return (bits32(first, `${caller}: colRGB`) | 0xff000000) >>> 0;
  const isWhole = args.length === 1 && (first === null || first instanceof Colour || Array.isArray(first));
  const value = isWhole ? first : positional(caller, ['red', 'green', 'blue', 'alpha'], args);
  const packed = packColour(value);
  if (packed === undefined) throw refusal(colourLike, value, `${caller}: the colour`);
  return packed;
}

type Channels = [red: number, green: number, blue: number];
const blend = (over: number, under: number, alpha: number): number =>
  Math.min(255, Math.max(0, Math.trunc(under + alpha * (over - under))));

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- offerStaticsOnInstances defines these */
export interface Colour extends Pick<typeof Colour, 'AlphaBlend' | 'MakeGrey' | 'MakeMono'> {}

/** A colour with opacity. One made from nothing, or from an unknown name, is not IsOk(). */
export class Colour extends Tuple {
  // Public, so that deep comparisons and console.log see it; the first three are -1 if the colour is not valid.
  declare readonly red: number;
  declare readonly green: number;
  declare readonly blue: number;
  declare readonly alpha: number;

  /**
   * Each channel is from 0 to 255; an alpha of 255, the default, is opaque.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a1ae10cc5b32d6000c23eaf29b9947c48
   */
  constructor(red: number, green: number, blue: number, alpha?: number);
  /**
   * A number is 0xBBGGRR.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a0fbc51432a57424a0538d0932af6bf78
   */
  constructor(
    colour?: ColourLike | NumberArray | number | { red: number; green: number; blue: number; alpha?: number },
  );
  constructor(...args: unknown[]) {
    super();
    this.#store(packArguments('new Colour', args[0] === undefined ? [] : args));
  }

  /**
   * Mixes one channel: an `alpha` of 1 gives `fg`, and 0 gives `bg`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a9674d4508549c1fbc983e5582fd86bed
   */
  static AlphaBlend(fg: number, bg: number, alpha: number): number {
    return blend(fg, bg, alpha);
  }

  /**
   * Towards black below 100, and towards white above it, up to 200.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#af225e6fafd00001ac3612aaf26fe5501
   */
  static ChangeLightness(r: number, g: number, b: number, ialpha: number): Channels {
    const shift = (Math.min(200, Math.max(0, ialpha)) - 100) / 100;
    return [r, g, b].map((part) => blend(part, shift > 0 ? 255 : 0, 1 - Math.abs(shift))) as Channels;
  }

  /**
   * Gives the channels moved most of the way to `brightness`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#afc71a8208268eb8fa682e43524478c69
   */
  static MakeDisabled(r: number, g: number, b: number, brightness = 255): Channels {
    return [r, g, b].map((part) => blend(part, brightness, 0.4)) as Channels;
  }

  /**
   * Gives three equal channels, weighted by default as the eye sees them.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a9020f882bba4f92bb68fcc7fd6d7cff4
   */
  static MakeGrey(
    r: number,
    g: number,
    b: number,
    weight_r = 306 / 1024,
    weight_g = 601 / 1024,
    weight_b = 117 / 1024,
  ): Channels {
    const grey = Math.trunc(r * weight_r + g * weight_g + b * weight_b);
    return [grey, grey, grey];
  }

  /**
   * Gives the channels of white for true, and of black for false.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a0ba8c496e7553e34643e53e70de57760
   */
  static MakeMono(on: boolean): Channels {
    return on ? [255, 255, 255] : [0, 0, 0];
  }

  get length(): 4 {
    return 4;
  }
  get 0(): number {
    return this.red;
  }
  get 1(): number {
    return this.green;
  }
  get 2(): number {
    return this.blue;
  }
  get 3(): number {
    return this.alpha;
  }
  get RGB(): number {
    return this.GetRGB();
  }
  set RGB(colRGB: number) {
    this.SetRGB(colRGB);
  }
  get RGBA(): number {
    return this.GetRGBA();
  }
  set RGBA(colRGBA: number) {
    this.SetRGBA(colRGBA);
  }

  /**
   * From 0 to 255, or -1 if the colour is not IsOk.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#ab54b6ea1bd4f71a599b6b6bc6ee27eaa
   */
  Red(): number {
    return this.red;
  }
  /**
   * From 0 to 255, or -1 if the colour is not IsOk.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a77f551868c82c8368dc2d16a902664f4
   */
  Green(): number {
    return this.green;
  }
  /**
   * From 0 to 255, or -1 if the colour is not IsOk.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a82c6afaa0feeb0f964ee33267e41e87c
   */
  Blue(): number {
    return this.blue;
  }
  /**
   * 0 is transparent, and 255 opaque.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a592932fee1ad3d7c74b9c9014a775605
   */
  Alpha(): number {
    return this.alpha;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a80dca84553adddc70115db25060963cf */
  GetRed(): number {
    return this.red;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour.html#ad65896b8495a31e02afc0714cd670e11 */
  GetGreen(): number {
    return this.green;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a2e08925f421d35f6d9a658d0ce9e67ba */
  GetBlue(): number {
    return this.blue;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a5a10b23750b22a36e6707f6bca1717c3 */
  GetAlpha(): number {
    return this.alpha;
  }
  /**
   * False for `wx.NullColour`, and for one made from an unknown name.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a90921aeb085612b86fffb1507dbca461
   */
  IsOk(): boolean {
    return this.red !== INVALID;
  }
  /**
   * Always true here, whatever the alpha.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a33db79b6c89d81e0dccd240dd5e08005
   */
  IsSolid(): boolean {
    return true;
  }
  /**
   * 0xBBGGRR.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a90494a5b8c725e3f61a69d2a8ed1acd6
   */
  GetRGB(): number {
    return this.GetRGBA() & 0xffffff;
  }
  /**
   * 0xAABBGGRR.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a4fa82e86015fad4d50a1404bfb192857
   */
  GetRGBA(): number {
    return pack(this.red, this.green, this.blue, this.alpha);
  }
  /**
   * The colour's place in the screen's palette on Windows, and 0 elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a597cf50e61a6fd16dfb86e0809e4dbdc
   */
  GetPixel(): number {
    return 0;
  }
  /**
   * From 0 for black to 1 for white.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a2e9b5da1063e8467a0eabc14d214e729
   */
  GetLuminance(): number {
    return (0.299 * this.red + 0.587 * this.green + 0.114 * this.blue) / 255;
  }

  /**
   * Gives `[red, green, blue, alpha]`, or only the first three.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html
   */
  Get(includeAlpha = true): number[] {
    return [this.red, this.green, this.blue, this.alpha].slice(0, includeAlpha ? 4 : 3);
  }

  /**
   * `flags` combines wx.C2S_NAME, wx.C2S_CSS_SYNTAX and wx.C2S_HTML_SYNTAX; the first that applies is used.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a7fb83960cea726dc4a37560b03f4bed3
   */
  GetAsString(flags: number = C2S_NAME | C2S_CSS_SYNTAX): string {
    if (!this.IsOk()) return '';
    const isOpaque = this.alpha === 255;
    const name = flags & C2S_NAME && isOpaque ? nameOf(this).toLowerCase() : '';
    if (name !== '') return name;
    const rgb = this.Get(false).join(', ');
    if (flags & C2S_CSS_SYNTAX) return isOpaque ? `rgb(${rgb})` : `rgba(${rgb}, ${(this.alpha / 255).toFixed(3)})`;
    const hex = this.Get(!isOpaque).map((part) => part.toString(16).toUpperCase().padStart(2, '0'));
    return flags & C2S_HTML_SYNTAX ? `#${hex.join('')}` : '';
  }

  /**
   * Each channel is from 0 to 255. Throws on a stock colour such as `wx.RED`, which is frozen.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a362d7d0a873b770d6623d4cd547868a0
   */
  Set(red: number, green: number, blue: number, alpha?: number): boolean;
  /**
   * False, with no change, for a name that wx does not know.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#aeb9a24555fadb810c68d1c072a977fb3
   */
  Set(colour: ColourLike | NumberArray | number): boolean;
  Set(...args: unknown[]): boolean {
    const packed = packArguments('Colour.Set', args);
    if (packed !== INVALID) this.#store(packed);
    return packed !== INVALID;
  }

  /**
   * Takes 0xBBGGRR, the reverse of CSS, and makes the colour opaque.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#ac7d46c0479a74b63e67beba9c3f629c9
   */
  SetRGB(colRGB: number): void {
    this.Set(colRGB);
  }
  /**
   * Takes 0xAABBGGRR.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a940633aa9d78da10bf86cf6848364579
   */
  SetRGBA(colRGBA: number): void {
    this.#store(bits32(colRGBA, 'Colour.SetRGBA: colRGBA'));
  }

  /**
   * A new colour; see the static method.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#a61388288c2865b661933e393e641fe7c
   */
  ChangeLightness(ialpha: number): Colour {
    return new Colour(Colour.ChangeLightness(this.red, this.green, this.blue, ialpha));
  }

  /**
   * Greys this colour out, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html#aec686df30ec38df8e4a67b2734288900
   */
  MakeDisabled(brightness = 255): this {
    this.Set(...Colour.MakeDisabled(this.red, this.green, this.blue, brightness), this.alpha);
    return this;
  }

  /**
   * Python's `==`, alpha included. The other may be a name or an array.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour.html
   */
  override Equals(other: ColourLike | NumberArray | Tuple | readonly number[] | undefined): boolean {
    return other !== null && packColour(other) === packColour(this);
  }

  #store(packed: number): void {
    const channel = (shift: number): number => (packed === INVALID ? INVALID : (packed >>> shift) & 255);
    const fields = this as { red: number; green: number; blue: number; alpha: number };
    fields.red = channel(0);
    fields.green = channel(8);
    fields.blue = channel(16);
    fields.alpha = packed >>> 24;
  }
}
offerStaticsOnInstances(Colour);

const fixed = (colour?: ColourLike | NumberArray): Colour => Object.freeze(new Colour(colour)) as Colour;

export const NullColour: Colour = fixed();
export const TransparentColour: Colour = fixed([0, 0, 0, 0]);
export const BLACK: Colour = fixed([0, 0, 0]);
export const WHITE: Colour = fixed([255, 255, 255]);
export const RED: Colour = fixed([255, 0, 0]);
export const GREEN: Colour = fixed([0, 255, 0]);
export const BLUE: Colour = fixed([0, 0, 255]);
export const CYAN: Colour = fixed([0, 255, 255]);
export const YELLOW: Colour = fixed([255, 255, 0]);
export const LIGHT_GREY: Colour = fixed([192, 192, 192]);
