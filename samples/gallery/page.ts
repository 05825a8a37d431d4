// What the gallery's pages share: their spacing, their labelled groups, and the way they report.
import * as wx from 'wxts';

const gap = 10;

export type Report = (text: string) => void;
type Item = wx.Window | wx.Sizer;

export function icon(id: string, client: string = wx.ART_MENU): wx.BitmapBundle {
  return wx.ArtProvider.GetBitmapBundle(id, client);
}

/** Items side by side, in equal shares. */
export function row(...items: Item[]): wx.Sizer {
  const sizer = new wx.GridSizer(1, 0, 0, gap);
  sizer.AddMany(items.map((item) => [item, 0, wx.EXPAND]));
  return sizer;
}

/** Controls in a column, each with its label to the left. */
export function form(parent: wx.Window, fields: Record<string, Item>): wx.Sizer {
  const sizer = new wx.FlexGridSizer(2, gap, gap);
  sizer.AddGrowableCol(1);
  for (const [label, field] of Object.entries(fields)) {
    sizer.Add(new wx.StaticText(parent, { label }), { flag: wx.ALIGN_CENTER_VERTICAL });
    sizer.AddMany([[field, 0, wx.EXPAND | wx.ALIGN_CENTER_VERTICAL]]);
  }
  return sizer;
}

/** A labelled box. `fill` makes its contents, as children of the box. */
export function group(page: wx.Window, label: string, fill: (box: wx.StaticBox) => Item[]): wx.Sizer {
  const sizer = new wx.StaticBoxSizer(wx.VERTICAL, page, label);
  sizer.AddMany(fill(sizer.StaticBox).map((item) => [item, 0, wx.EXPAND | wx.LEFT | wx.RIGHT | wx.TOP, gap]));
  sizer.AddSpacer(gap);
  return sizer;
}

/** Lays a page's groups out in two columns. */
export function arrange(page: wx.Window, ...groups: wx.Sizer[]): void {
  const grid = new wx.FlexGridSizer(2, gap, gap);
  grid.AddMany(groups.map((item) => [item, 0, wx.EXPAND]));
  grid.AddGrowableCol(0);
  grid.AddGrowableCol(1);
  const margin = new wx.BoxSizer();
  margin.Add(grid, 1, wx.EXPAND | wx.ALL, gap);
  page.SetSizer(margin);
}
