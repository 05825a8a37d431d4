// Icons in the theme's text colour, sharp at any screen density, and the buttons that show them.
import * as wx from 'wxts';

const paths = {
  open: 'M2 4H9L11 6H20V9H6L2 18ZM7.2 11H23.5L19.5 20H3.2Z',
  play: 'M6 3L21 12L6 21Z',
  pause: 'M5 4H10V20H5ZM14 4H19V20H14Z',
  stop: 'M5 5H19V19H5Z',
  previous: 'M4 5H7V19H4ZM20 5V19L8 12Z',
  next: 'M17 5H20V19H17ZM4 5L16 12L4 19Z',
  loop: 'M4 5H17V2L22 6.2L17 10.4V7.4H6.4V12H4ZM20 19H7V22L2 17.8L7 13.6V16.6H17.6V12H20Z',
  list: 'M3 5H6V8H3ZM8 5H21V8H8ZM3 10.5H6V13.5H3ZM8 10.5H21V13.5H8ZM3 16H6V19H3ZM8 16H21V19H8Z',
  add: 'M10.8 5H13.2V10.8H19V13.2H13.2V19H10.8V13.2H5V10.8H10.8Z',
  remove: 'M5 10.8H19V13.2H5Z',
  warning: 'M12 1L24 22H0ZM10.5 8V15H13.5V8ZM10.5 17V20H13.5V17Z',
  note: 'M8 4.5L21 2V16.5A3.2 3.2 0 1 1 19 13.5V6.6L10 8.3V18.5A3.2 3.2 0 1 1 8 15.5Z',
  sound: 'M2 9H6L12 3V21L6 15H2ZM14 8A4.2 4.2 0 0 1 14 16ZM14 3A9.2 9.2 0 0 1 14 21V19A7.2 7.2 0 0 0 14 5Z',
  muted: 'M2 9H6L12 3V21L6 15H2ZM15.5 8L22.5 15L21 16.5L14 9.5ZM21 8L22.5 9.5L15.5 16.5L14 15Z',
};

export type IconName = keyof typeof paths;

export function icon(
  name: IconName,
  side = 20,
  colour = wx.SystemSettings.GetColour(wx.SYS_COLOUR_BTNTEXT),
): wx.BitmapBundle {
  const fill = colour.GetAsString(wx.C2S_HTML_SYNTAX).slice(0, 7);
  const svg = `<svg width="24" height="24" viewBox="0 0 24 24"><path fill="${fill}" d="${paths[name]}"/></svg>`;
  return wx.BitmapBundle.FromSVG(Buffer.from(svg), [side, side]);
}

export class IconButton extends wx.BitmapButton {
  constructor(parent: wx.Window, name: IconName, tip: string) {
    super(parent, { bitmap: icon(name), style: wx.BORDER_NONE, name });
    this.SetMinSize([this.FromDIP(36), this.FromDIP(34)]);
    this.SetToolTip(tip);
  }

  ShowIcon(name: IconName): void {
    if (name === this.GetName()) return;
    this.SetName(name);
    this.SetBitmap(icon(name));
  }

  ShowOn(isOn: boolean): void {
    // A dark theme's own highlight is too dim for an icon.
    const colour = isOn ? new wx.Colour(53, 132, 228) : undefined;
    this.SetBitmap(icon(this.GetName() as IconName, 20, colour));
  }
}
