import { basename, dirname, extname } from 'node:path';
import * as wx from 'wxts';
import { blankPicture, Canvas, type Tool } from './canvas.js';

const tools: readonly Tool[] = ['Pencil', 'Line', 'Rectangle', 'Ellipse'];
const colours = ['Black', 'Red', 'Orange', 'Forest green', 'Blue', 'White'];
const widths = [1, 3, 8, 20];
const pictureFiles = 'Pictures|*.png;*.jpg;*.jpeg;*.bmp';

/** Every edit is one picture in place of another, so undoing it is the same exchange again. */
class Edit extends wx.Command {
  readonly #canvas: Canvas;
  #other: wx.Bitmap;

  constructor(name: string, canvas: Canvas, picture: wx.Bitmap) {
    super(true, name);
    this.#canvas = canvas;
    this.#other = picture;
  }

  override Do(): boolean {
    [this.#canvas.picture, this.#other] = [this.#other, this.#canvas.picture];
    return true;
  }

  override Undo(): boolean {
    return this.Do();
  }
}

export class PaintFrame extends wx.Frame {
  readonly history = new wx.CommandProcessor(50);
  readonly canvas: Canvas = new Canvas(this, (tool, picture) => {
    this.#edit(tool, picture);
  });
  #path: string | undefined;
  #saved = this.canvas.picture;

  constructor() {
    super(null);
    this.#makeMenus();
    this.CreateStatusBar().SetStatusText('Drag to draw');
    this.SetClientSize(this.canvas.picture.GetSize());
    this.#showTitle();
    this.Bind(wx.EVT_CLOSE, this.OnClose);
  }

  get isDirty(): boolean {
    return this.canvas.picture !== this.#saved;
  }

  async open(path: string): Promise<void> {
    const image = new wx.Image();
    try {
      // wx would report the failure too, in a box of its own.
      using _quiet = new wx.LogNull();
      if (!image.LoadFile(path)) throw new Error('It is not a picture that can be read.');
    } catch (error) {
      await wx.MessageBoxAsync(`${path}\n${(error as Error).message}`, 'Cannot open', wx.OK | wx.ICON_ERROR, this);
      return;
    }
    this.#startOver(new wx.Bitmap(image), path);
  }

  async OnNew(): Promise<void> {
    if (await this.#mayDiscard()) this.#startOver(blankPicture(), undefined);
  }

  async OnOpen(): Promise<void> {
    const path = (await this.#mayDiscard()) ? await this.#askForFile(wx.FD_OPEN | wx.FD_FILE_MUST_EXIST) : undefined;
    if (path !== undefined) await this.open(path);
  }

  async save(known: string | undefined): Promise<boolean> {
    const path = known ?? (await this.#askForFile(wx.FD_SAVE | wx.FD_OVERWRITE_PROMPT));
    if (path === undefined) return false;
    const image = this.canvas.picture.ConvertToImage();
    // wx tells the user if this fails.
    if (!(extname(path) === '' ? image.SaveFile(path, wx.BITMAP_TYPE_PNG) : image.SaveFile(path))) return false;
    [this.#path, this.#saved] = [path, this.canvas.picture];
    this.#showTitle();
    return true;
  }

  OnCopy(): void {
    if (!wx.TheClipboard.Open()) return;
    wx.TheClipboard.SetData(new wx.BitmapDataObject(this.canvas.picture));
    wx.TheClipboard.Close();
  }

  OnPaste(): void {
    if (!wx.TheClipboard.Open()) return;
    const data = new wx.BitmapDataObject();
    const hasPicture = wx.TheClipboard.GetData(data);
    wx.TheClipboard.Close();
    if (hasPicture) this.#edit('Paste', data.GetBitmap());
    else this.SetStatusText('The clipboard holds no picture');
  }

  async OnClose(event: wx.CloseEvent): Promise<void> {
    if (event.CanVeto() && this.isDirty) {
      // Veto counts only before the first await.
      event.Veto();
      if (!(await this.#mayDiscard())) return;
    }
    this.Destroy();
  }

  #makeMenus(): void {
    const bar = new wx.MenuBar();
    const menu = (title: string): wx.Menu => {
      const made = new wx.Menu();
      bar.Append(made, title);
      return made;
    };
    const on = (item: wx.MenuItem, action: () => unknown): void => {
      this.Bind(
        wx.EVT_MENU,
        async () => {
          await action();
          if (wx.IsAlive(this)) this.#showTitle();
        },
        item,
      );
    };

    const file = menu('&File');
    on(file.Append(wx.ID_NEW), () => this.OnNew());
    on(file.Append(wx.ID_OPEN), () => this.OnOpen());
    on(file.Append(wx.ID_SAVE), () => this.save(this.#path));
    on(file.Append(wx.ID_SAVEAS), () => this.save(undefined));
    file.AppendSeparator();
    on(file.Append(wx.ID_EXIT), () => this.Close());

    const edit = menu('&Edit');
    on(edit.Append(wx.ID_UNDO), () => this.history.Undo());
    on(edit.Append(wx.ID_REDO), () => this.history.Redo());
    edit.AppendSeparator();
    on(edit.Append(wx.ID_COPY), () => {
      this.OnCopy();
    });
    on(edit.Append(wx.ID_PASTE), () => {
      this.OnPaste();
    });
    this.history.SetEditMenu(edit);
    this.history.Initialize();

    const [tool, colour, width] = [menu('&Tool'), menu('&Colour'), menu('&Width')];
    for (const [i, name] of tools.entries())
      on(tool.AppendRadioItem(wx.ID_ANY, `${name}\tCtrl+${i + 1}`), () => (this.canvas.tool = name));
    for (const name of colours) on(colour.AppendRadioItem(wx.ID_ANY, name), () => (this.canvas.pen.Colour = name));
    for (const pixels of widths) {
      const item = width.AppendRadioItem(wx.ID_ANY, `${pixels} px`);
      item.Check(pixels === this.canvas.pen.Width);
      on(item, () => (this.canvas.pen.Width = pixels));
    }
    this.SetMenuBar(bar);
  }

  #edit(name: string, picture: wx.Bitmap): void {
    this.history.Submit(new Edit(name, this.canvas, picture));
    this.#showTitle();
  }

  #startOver(picture: wx.Bitmap, path: string | undefined): void {
    this.canvas.picture = this.#saved = picture;
    this.#path = path;
    this.history.ClearCommands();
    this.history.SetMenuStrings();
    this.#showTitle();
  }

  #showTitle(): void {
    this.SetTitle(`${this.isDirty ? '*' : ''}${basename(this.#path ?? 'Untitled')} - Paint`);
  }

  async #askForFile(style: number): Promise<string | undefined> {
    const message = style & wx.FD_SAVE ? 'Save the picture' : 'Open a picture';
    using dialog = new wx.FileDialog(this, {
      message,
      defaultDir: this.#path === undefined ? '' : dirname(this.#path),
      wildcard: pictureFiles,
      style,
    });
    return (await dialog.ShowModalAsync()) === wx.ID_OK ? dialog.GetPath() : undefined;
  }

  async #mayDiscard(): Promise<boolean> {
    if (!this.isDirty) return true;
    const answer = await wx.MessageBoxAsync('Save the picture first?', 'Paint', wx.YES_NO | wx.CANCEL, this);
    return answer === wx.NO || (answer === wx.YES && (await this.save(this.#path)));
  }
}
