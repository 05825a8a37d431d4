// Tags and file names can hold anything, and are shown as plain text.
import * as wx from 'wxts';

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** In a menu, `&` would mark a mnemonic and a tab would start a shortcut. */
export const menuText = (text: string): string =>
  wx.Control.EscapeMnemonics(oneLine(text).replace(/(?<=^.{80}).+/u, '…'));

/** Shortened to a width in the DC's font. Ellipsize is slow on a very long text. */
export function fitted(dc: wx.DC, text: string, width: number): string {
  const line = oneLine(text).replace(/(?<=^.{300}).+/u, '…');
  return wx.Control.Ellipsize(line, dc, wx.ELLIPSIZE_END, Math.max(width, 1), wx.ELLIPSIZE_FLAGS_NONE);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
