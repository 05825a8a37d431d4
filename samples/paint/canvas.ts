import * as wx from 'wxts';

export type Tool = 'Pencil' | 'Line' | 'Rectangle' | 'Ellipse';

export function blankPicture(): wx.Bitmap {
  // Without an alpha channel, which a DC on Windows would clear wherever it draws.
  const image = new wx.Image(640, 400);
  image.Clear(255);
  return new wx.Bitmap(image);
}

/** Shows a picture, and turns each drag of the mouse into a new picture with one more shape. */
export class Canvas extends wx.ScrolledCanvas {
  tool: Tool = 'Pencil';
  readonly pen = new wx.Pen('black', 3);
  #picture = blankPicture();
  #stroke: wx.Point[] = [];
  readonly #onDrawn: (tool: Tool, picture: wx.Bitmap) => void;

  constructor(parent: wx.Window, onDrawn: (tool: Tool, picture: wx.Bitmap) => void) {
    super(parent);
    this.#onDrawn = onDrawn;
    this.picture = this.#picture;
    this.SetScrollRate(10, 10);
    this.SetBackgroundStyle(wx.BG_STYLE_PAINT);
    this.SetCursor(wx.CROSS_CURSOR);
    this.Bind(wx.EVT_PAINT, this.OnPaint);
    this.Bind(wx.EVT_LEFT_DOWN, this.OnLeftDown);
    this.Bind(wx.EVT_MOTION, this.OnMotion);
    this.Bind(wx.EVT_LEFT_UP, this.OnLeftUp);
    this.Bind(wx.EVT_MOUSE_CAPTURE_LOST, this.DropStroke);
  }

  get picture(): wx.Bitmap {
    return this.#picture;
  }
  set picture(picture: wx.Bitmap) {
    this.#picture = picture;
    this.SetVirtualSize(picture.GetSize());
    this.Refresh();
  }

  OnPaint(): void {
    const dc = new wx.AutoBufferedPaintDC(this);
    dc.SetBackground(wx.GREY_BRUSH);
    dc.Clear();
    this.DoPrepareDC(dc);
    dc.SetClippingRegion([0, 0], this.#picture.GetSize());
    dc.DrawBitmap(this.#picture, 0, 0);
    this.#drawStroke(dc);
  }

  OnLeftDown(event: wx.MouseEvent): void {
    if (!this.HasCapture()) this.CaptureMouse();
    this.#stroke = [];
    this.OnMotion(event);
  }

  OnMotion(event: wx.MouseEvent): void {
    if (!this.HasCapture()) return;
    this.#stroke.push(this.CalcUnscrolledPosition(event.GetPosition()));
    this.Refresh();
  }

  OnLeftUp(event: wx.MouseEvent): void {
    if (!this.HasCapture()) return;
    this.OnMotion(event);
    this.ReleaseMouse();
    // A copy shares its pixels only until it is drawn on.
    const picture = new wx.Bitmap(this.#picture);
    {
      using dc = new wx.MemoryDC();
      dc.SelectObject(picture);
      this.#drawStroke(dc);
    }
    this.DropStroke();
    this.#onDrawn(this.tool, picture);
  }

  DropStroke(): void {
    this.#stroke = [];
    this.Refresh();
  }

  #drawStroke(dc: wx.DC): void {
    const [start, end] = [this.#stroke.at(0), this.#stroke.at(-1)];
    if (start === undefined || end === undefined) return;
    dc.SetPen(this.pen);
    dc.SetBrush(wx.TRANSPARENT_BRUSH);
    if (this.tool === 'Rectangle') dc.DrawRectangle(new wx.Rect(start, end));
    else if (this.tool === 'Ellipse') dc.DrawEllipse(new wx.Rect(start, end));
    else dc.DrawLines(this.tool === 'Line' ? [start, end] : this.#stroke);
  }
}
