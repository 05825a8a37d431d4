// Icons in the theme's text colour, sharp at any screen density.
import * as wx from 'wxts';

const paths = {
  open: 'M2 4H9L11 6H20V9H6L2 18ZM7.2 11H23.5L19.5 20H3.2Z',
  play: 'M6 3L21 12L6 21Z',
  pause: 'M5 4H10V20H5ZM14 4H19V20H14Z',
  stop: 'M5 5H19V19H5Z',
  sound: 'M2 9H6L12 3V21L6 15H2ZM14 8A4.2 4.2 0 0 1 14 16ZM14 3A9.2 9.2 0 0 1 14 21V19A7.2 7.2 0 0 0 14 5Z',
  muted: 'M2 9H6L12 3V21L6 15H2ZM15.5 8L22.5 15L21 16.5L14 9.5ZM21 8L22.5 9.5L15.5 16.5L14 15Z',
};

export type IconName = keyof typeof paths;

export function icon(name: IconName): wx.BitmapBundle {
  const fill = wx.SystemSettings.GetColour(wx.SYS_COLOUR_BTNTEXT).GetAsString(wx.C2S_HTML_SYNTAX).slice(0, 7);
  const svg = `<svg width="24" height="24" viewBox="0 0 24 24"><path fill="${fill}" d="${paths[name]}"/></svg>`;
  return wx.BitmapBundle.FromSVG(Buffer.from(svg), [20, 20]);
}
