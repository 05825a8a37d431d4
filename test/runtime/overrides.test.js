import test from 'ava';
import * as wx from 'wxts';
import { newFrame, reportedErrors } from '../support/gui.js';

test('C++ calls an override, and super reaches the base', (t) => {
  class Padded extends wx.Button {
    padding = 100;
    DoGetBestSize() {
      return super.DoGetBestSize().Add([this.padding, 0]);
    }
  }
  const frame = newFrame(t);
  const plain = new wx.Button(frame, { label: 'Go' }).GetBestSize();
  const padded = new Padded(frame, { label: 'Go' });
  padded.InvalidateBestSize();
  t.deepEqual([...padded.GetBestSize()], [plain.width + 100, plain.height]);
});

test('an override gets its arguments and gives output parameters as a tuple', (t) => {
  const moves = [];
  class Odd extends wx.Window {
    DoGetClientSize() {
      return [12, 34];
    }
    DoSetSize(...args) {
      moves.push(args.slice(0, 4));
      super.DoSetSize(...args);
    }
  }
  const window = new Odd(newFrame(t));
  window.SetSize(1, 2, 30, 40);
  t.deepEqual(moves, [[1, 2, 30, 40]]);
  t.deepEqual([...window.GetSize(), ...window.GetClientSize()], [30, 40, 12, 34]);
});

test('a validator is cloned through its override, and validates', (t) => {
  class NotEmpty extends wx.Validator {
    Clone() {
      return new NotEmpty();
    }
    Validate() {
      return this.GetWindow().GetLabel() !== '';
    }
  }
  const panel = new wx.Panel(newFrame(t));
  const button = new wx.Button(panel, { validator: new NotEmpty() });
  t.true(button.GetValidator() instanceof NotEmpty);
  t.false(panel.Validate());
  button.SetLabel('Filled');
  t.true(panel.Validate());
});

test('an override that throws or answers wrongly is reported, and the base answers', (t) => {
  const frame = newFrame(t);
  const answers = [
    [
      () => {
        throw new Error('no size');
      },
      /^no size$/,
    ],
    [() => 'big', /^Wrong.DoGetBestSize: the result must be a Size or \[width, height\], not "big"$/],
    [async () => [1, 1], /cannot be async/],
  ];
  for (const [answer, message] of answers) {
    class Wrong extends wx.Button {
      DoGetBestSize() {
        return answer();
      }
    }
    const button = new Wrong(frame, { label: 'Go' });
    button.InvalidateBestSize();
    t.deepEqual(button.GetBestSize(), new wx.Button(frame, { label: 'Go' }).GetBestSize());
    button.Destroy();
    t.regex(reportedErrors.splice(0)[0].message, message);
  }
});

test('a pure virtual that is not overridden is named', (t) => {
  class Lazy extends wx.Sizer {}
  newFrame(t);
  new Lazy().GetMinSize();
  t.is(reportedErrors.pop().message, 'Lazy must override CalcMin()');
});

test('an override may destroy its own window', (t) => {
  class Brief extends wx.Window {
    DoGetBestSize() {
      this.Destroy();
      return [5, 6];
    }
  }
  const window = new Brief(newFrame(t));
  window.InvalidateBestSize();
  t.deepEqual([...window.GetBestSize()], [5, 6]);
  t.false(wx.IsAlive(window));
});

test('closing a frame goes through its Destroy override', (t) => {
  let calls = 0;
  class Tidy extends wx.Frame {
    Destroy() {
      calls++;
      return super.Destroy();
    }
  }
  newFrame(t, {}, Tidy).Close();
  t.is(calls, 1);
});
