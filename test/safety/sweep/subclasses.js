// Specimens of the controls that are of no use until a subclass gives them their content.
import * as wx from 'wxts';

const overrides = {
  OnGetRowHeight: () => 10,
  OnGetColumnWidth: () => 10,
  OnMeasureItem: () => 10,
  OnDrawItem() {},
};

function subclassed(Base, prepare) {
  class Subclass extends Base {}
  Object.assign(Subclass.prototype, overrides);
  return ({ frame }) => {
    const window = new Subclass(frame, { size: [100, 100] });
    prepare(window);
    return window;
  };
}

class Header extends wx.HeaderCtrl {
  #column = new wx.HeaderColumnSimple('x');

  GetColumn() {
    return this.#column;
  }
}

export const subclassRecipes = {
  VScrolledWindow: subclassed(wx.VScrolledWindow, (window) => window.SetRowCount(30)),
  HScrolledWindow: subclassed(wx.HScrolledWindow, (window) => window.SetColumnCount(30)),
  HVScrolledWindow: subclassed(wx.HVScrolledWindow, (window) => window.SetRowColumnCount(30, 30)),
  VListBox: subclassed(wx.VListBox, (list) => list.SetItemCount(30)),
  HeaderCtrl: subclassed(Header, (header) => header.SetColumnCount(2)),
};
