// What takes the picture's place for music: the cover and the tags.
import * as wx from 'wxts';
import { icon } from './icons.js';
import { fitted } from './text.js';

/** A scan can be many times this, and too slow to draw. */
const largestSide = 900;
const slate = new wx.Colour(84, 96, 128);

export class Cover extends wx.Window {
  /** The title first. */
  lines: string[] = [];
  #picture: wx.Bitmap | undefined;
  #tint = slate;

  constructor(parent: wx.Window) {
    super(parent, { style: wx.FULL_REPAINT_ON_RESIZE });
    this.SetBackgroundStyle(wx.BG_STYLE_PAINT);
    this.Bind(wx.EVT_PAINT, this.#onPaint);
  }

  ShowTags({ title, artist, album, date, genre, trackNumber, cover }: wx.media.MediaMetadata): void {
    const facts = [trackNumber && `Track ${trackNumber}`, date?.slice(0, 4), genre].filter(Boolean).join(' · ');
    this.lines = [title, artist, album, facts].filter((line): line is string => Boolean(line));
    [this.#picture, this.#tint] = [undefined, slate];
    if (cover !== undefined) {
      const scale = Math.min(1, largestSide / Math.max(cover.Width, cover.Height));
      const scaled = cover.Scale(
        Math.ceil(cover.Width * scale),
        Math.ceil(cover.Height * scale),
        wx.IMAGE_QUALITY_HIGH,
      );
      const mean = scaled.Scale(1, 1, wx.IMAGE_QUALITY_BOX_AVERAGE);
      this.#picture = new wx.Bitmap(scaled);
      this.#tint = new wx.Colour(mean.GetRed(0, 0), mean.GetGreen(0, 0), mean.GetBlue(0, 0));
    }
    this.Refresh();
  }

  #onPaint(): void {
    using dc = new wx.PaintDC(this);
    const { width, height } = this.GetClientSize();
    dc.GradientFillLinear(
      [0, 0, width, height],
      this.#tint.ChangeLightness(50),
      this.#tint.ChangeLightness(14),
      wx.SOUTH,
    );

    const [margin, lineHeight] = [this.FromDIP(24), Math.round(this.GetCharHeight() * 1.4)];
    const textHeight = lineHeight * (this.lines.length + 1);
    const side = Math.max(0, Math.min(width - 2 * margin, height - textHeight - 2 * margin, Math.round(height * 0.6)));
    let y = (height - side - textHeight) >> 1;
    if (side > 0) this.#drawPicture(dc, (width - side) >> 1, y, side);

    y += side + (lineHeight >> 1) + this.FromDIP(4);
    for (const [index, line] of this.lines.entries()) {
      dc.SetFont(index === 0 ? this.GetFont().Scaled(1.5).Bold() : this.GetFont().Scaled(index === 1 ? 1.15 : 1));
      dc.SetTextForeground(index < 2 ? 'white' : this.#tint.ChangeLightness(165));
      const text = fitted(dc, line, width - 2 * margin);
      dc.DrawText(text, (width - dc.GetTextExtent(text).width) >> 1, y);
      y += dc.GetCharHeight() + this.FromDIP(5);
    }
  }

  #drawPicture(dc: wx.PaintDC, x: number, y: number, side: number): void {
    const picture = this.#picture ?? icon('note', 24, this.#tint.ChangeLightness(125)).GetBitmap([side, side]);
    const scale = (this.#picture ? side : side * 0.6) / Math.max(picture.Width, picture.Height);
    const [width, height] = [picture.Width * scale, picture.Height * scale];
    using context = wx.GraphicsContext.Create(dc);
    context.DrawBitmap(picture, x + (side - width) / 2, y + (side - height) / 2, width, height);
  }
}
