import test from 'ava';
import * as wx from 'wxts';
import { collectGarbage, reportedErrors } from '../support/gui.js';

class Push extends wx.Command {
  constructor(list, item) {
    super(true, `Add ${item}`);
    Object.assign(this, { list, item });
  }
  Do() {
    return this.list.push(this.item) > 0;
  }
  Undo() {
    return this.list.pop() === this.item;
  }
}

test('commands are undone and redone, and the menu follows', async (t) => {
  const [history, menu, list] = [new wx.CommandProcessor(2), new wx.Menu(), []];
  for (const id of [wx.ID_UNDO, wx.ID_REDO]) menu.Append(id);
  history.EditMenu = menu;
  for (const item of 'abc') history.Submit(new Push(list, item));
  await collectGarbage();
  t.deepEqual(
    history.Commands.map(({ item }) => item),
    ['b', 'c'],
  );
  t.true(history.Undo());
  t.deepEqual(list, ['a', 'b']);
  t.deepEqual([menu.GetLabelText(wx.ID_UNDO), menu.GetLabelText(wx.ID_REDO)], ['Undo Add b', 'Redo Add c']);
  history.MarkAsSaved();
  menu[Symbol.dispose]();
  t.true(history.Redo() && history.IsDirty());
  t.deepEqual([history.CanRedo(), history.CurrentCommand.Name, history.EditMenu], [false, 'Add c', null]);
});

test('a command cannot clear the history that is undoing it', (t) => {
  const history = new wx.CommandProcessor();
  class Meddler extends Push {
    Undo() {
      history.ClearCommands();
      return true;
    }
  }
  history.Submit(new Meddler([], 'a'));
  t.false(history.Undo());
  t.regex(reportedErrors.pop().message, /cannot change the history/);
  t.throws(() => new wx.CommandProcessor(0), { instanceOf: RangeError });
});
