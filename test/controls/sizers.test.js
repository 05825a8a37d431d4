import test from 'ava';
import * as wx from 'wxts';
import { inHandler, newPanel } from '../support/controls.js';
import { collectGarbage, idle } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

function newBoxes(t, count) {
  const panel = newPanel(t);
  return { panel, boxes: Array.from({ length: count }, () => new wx.Window(panel, { size: [20, 10] })) };
}

function layOut(sizer, boxes, width = 100, height = 100) {
  sizer.SetDimension(0, 0, width, height);
  return boxes.map((box) => [...box.Rect]);
}

test('a box sizer shares what is left by proportion', (t) => {
  const { boxes } = newBoxes(t, 2);
  const sizer = new wx.BoxSizer(wx.HORIZONTAL);
  sizer.Add(boxes[0], 0, wx.ALL, 5);
  sizer.Add(boxes[1], new wx.SizerFlags(1).Expand());
  t.deepEqual(layOut(sizer, boxes), [
    [5, 5, 20, 10],
    [30, 0, 70, 100],
  ]);
});

test('a grid has equal cells, and a flexible one grows where told', (t) => {
  const { boxes } = newBoxes(t, 2);
  const grid = new wx.GridSizer(2, 0, 10);
  grid.AddMany(boxes);
  t.deepEqual(layOut(grid, boxes)[1], [55, 0, 20, 10]);
  grid.Clear();
  const flex = new wx.FlexGridSizer(2, 0, 10);
  flex.AddMany(boxes.map((box) => [box, 0, wx.EXPAND]));
  flex.AddGrowableCol(1);
  t.deepEqual(layOut(flex, boxes)[1], [30, 0, 70, 10]);
});

test('a grid bag puts items in their cells, one to a cell', (t) => {
  const { boxes } = newBoxes(t, 2);
  const bag = new wx.GridBagSizer();
  bag.Add(boxes[0], [0, 0]);
  const item = new wx.GBSizerItem(boxes[1], [1, 1]);
  t.is(bag.Add(item), item);
  t.deepEqual(layOut(bag, boxes)[1], [20, 10, 20, 10]);
  t.throws(() => bag.Add(new wx.GBSizerItem(5, 5, [1, 1])), { message: /another item/ });
  t.throws(() => bag.Add(5, 5, [1e6, 0]), { instanceOf: RangeError });
  t.throws(() => bag.GetCellSize(-1, 0), { instanceOf: RangeError });
});

test('a wrap sizer starts a new row', (t) => {
  const { boxes } = newBoxes(t, 3);
  const sizer = new wx.WrapSizer(wx.HORIZONTAL, 0);
  sizer.AddMany(boxes);
  t.deepEqual(layOut(sizer, boxes, 50)[2], [0, 10, 20, 10]);
});

for (const method of ['RepositionChildren', 'RecalcSizes']) {
  test(`a sizer of the script's own lays out through ${method}`, (t) => {
    class Stairs extends wx.Sizer {
      CalcMin() {
        return [20 * this.ItemCount, 10 * this.ItemCount];
      }
      [method]() {
        this.Children.forEach((item, index) => item.SetDimension([20 * index, 10 * index], item.CalcMin()));
      }
    }
    const { panel, boxes } = newBoxes(t, 2);
    panel.Sizer = new Stairs();
    panel.Sizer.AddMany(boxes);
    panel.Layout();
    t.deepEqual(
      [[...boxes[1].Position], [...panel.BestSize]],
      [
        [20, 10],
        [40, 20],
      ],
    );
  });
}

test('an item can be made first and added later', async (t) => {
  const { boxes } = newBoxes(t, 3);
  const sizer = new wx.BoxSizer();
  const item = sizer.Add(new wx.SizerItem(boxes[0], { userData: 'mine' }));
  t.throws(() => sizer.Add(new wx.SizerItem(boxes[0])), { message: /already in a sizer/ });
  await collectGarbage();
  t.is(boxes[0].ContainingSizer, sizer);
  item.AssignWindow(boxes[1]);
  t.deepEqual([item.UserData, boxes[0].ContainingSizer, boxes[1].ContainingSizer === sizer], ['mine', null, true]);
  const orphan = new wx.SizerItem(boxes[2]);
  boxes[2].Destroy();
  t.false(wx.IsAlive(orphan));
  const inner = new wx.BoxSizer();
  t.throws(() => inner.Add(new wx.SizerItem(inner)), { message: /inside itself/ });
});

test("a static box goes with its sizer, and leaves its children to the box's parent", async (t) => {
  const panel = newPanel(t);
  const sizer = (panel.Sizer = new wx.StaticBoxSizer(wx.VERTICAL, panel, 'Group'));
  const box = sizer.StaticBox;
  const button = new wx.Button(box);
  sizer.Add(button);
  t.true(sizer.GetMinSize().height > button.BestSize.height);
  t.throws(() => new wx.StaticBoxSizer(box), { message: /already in a sizer/ });
  inHandler(() => panel.SetSizer(null));
  await idle();
  t.false(wx.IsAlive(box));
  t.is(button.Parent, panel);
});

test('a static box sizer goes on without its box', async (t) => {
  const panel = newPanel(t);
  const box = new wx.StaticBox(panel, { label: 'Group' });
  panel.Sizer = new wx.StaticBoxSizer(box);
  panel.Sizer.Add(30, 40);
  inHandler(() => box.Destroy());
  await idle();
  t.deepEqual([...panel.Sizer.GetMinSize()], [30, 40]);
  t.throws(() => panel.Sizer.StaticBox, { message: /has been destroyed/ });
});

test("dialog buttons take the platform's order, but for those destroyed meanwhile", (t) => {
  const panel = newPanel(t);
  const sizer = new wx.StdDialogButtonSizer();
  for (const id of [wx.ID_OK, wx.ID_HELP, wx.ID_CANCEL]) sizer.AddButton(new wx.Button(panel, id));
  sizer.HelpButton.Destroy();
  sizer.Realize();
  t.deepEqual(
    sizer.Children.flatMap((item) => item.Window?.Id ?? []),
    isWindows ? [wx.ID_OK, wx.ID_CANCEL] : [wx.ID_CANCEL, wx.ID_OK],
  );
  t.throws(() => sizer.Realize(), { message: /already in a sizer/ });
});

test('constraints place a window, and forget one that is destroyed', (t) => {
  const { panel, boxes } = newBoxes(t, 2);
  panel.SetSize(200, 100);
  const constraints = (boxes[1].Constraints = new wx.LayoutConstraints());
  constraints.left.RightOf(boxes[0], 5);
  constraints.top.Absolute(7);
  constraints.width.PercentOf(panel, wx.Width, 50);
  constraints.height.AsIs();
  panel.Layout();
  t.deepEqual([...boxes[1].Rect], [25, 7, 100, 10]);
  boxes[0].Destroy();
  t.deepEqual([constraints.left.OtherWindow, constraints.left.Relationship], [null, wx.AsIs]);
  t.throws(() => constraints.left.SetRelationship(wx.SameAs), { message: /needs another window/ });
});

test('no way of nesting sizers can make a window lay itself out', (t) => {
  const panel = newPanel(t);
  const [outer, placeholder] = [new wx.BoxSizer(), new wx.BoxSizer()];
  outer.Add(placeholder);
  panel.SetSizer(outer);
  const holdsPanel = new wx.BoxSizer();
  holdsPanel.Add(panel);
  const refusal = { message: /inside itself/ };
  t.throws(() => outer.Add(holdsPanel), refusal);
  t.throws(() => outer.Replace(placeholder, holdsPanel), refusal);
  t.throws(() => outer.Add(new wx.SizerItem(holdsPanel)), refusal);

  const replacement = new wx.BoxSizer();
  t.true(outer.Replace(placeholder, replacement));
  t.is(replacement.GetContainingWindow(), panel);
  holdsPanel.Detach(panel);
  t.throws(() => replacement.Add(panel), refusal);
});

test('an item takes the place of the one at an index', (t) => {
  const panel = newPanel(t);
  const [first, second] = [new wx.Button(panel), new wx.Button(panel)];
  const sizer = new wx.BoxSizer();
  panel.SetSizer(sizer);
  const replaced = sizer.Add(first);
  sizer.AddSpacer(5);
  const item = new wx.SizerItem(second);
  t.throws(() => sizer.Replace(2, item), { instanceOf: RangeError });
  t.true(sizer.Replace(0, item));
  t.deepEqual([sizer.ItemCount, wx.IsAlive(replaced), first.ContainingSizer], [2, false, null]);
  t.is(sizer.GetItem(0), item);
  t.is(second.ContainingSizer, sizer);

  const inner = new wx.BoxSizer();
  sizer.Replace(1, new wx.SizerItem(inner));
  t.is(inner.ContainingWindow, panel);
  t.throws(() => sizer.Replace(1, sizer.GetItem(1)));
  t.is(sizer.GetItem(1).GetSizer(), inner);
});
