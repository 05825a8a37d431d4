import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { newFrame, until } from '../support/gui.js';

class Recorder extends wx.Log {
  lines = [];
  DoLogText(text) {
    this.lines.push(text);
  }
}

function activate(target) {
  wx.Log.DisableTimestamp();
  wx.Log.SetActiveTarget(target);
  return target;
}

test('messages reach an override as they are, never as a format', (t) => {
  const log = activate(new Recorder());
  t.is(wx.Log.GetActiveTarget(), log);
  wx.LogMessage('100%s %n');
  wx.LogWarning('careful');
  wx.LogVerbose('unheard');
  const silence = new wx.LogNull();
  wx.LogError('unheard');
  silence[Symbol.dispose]();
  wx.Log.SetLogLevel(wx.LOG_Error);
  wx.LogWarning('unheard');
  wx.LogGeneric(wx.LOG_Error, 'broken');
  wx.Log.SetLogLevel(wx.LOG_Max);
  t.deepEqual(log.lines, ['100%s %n', 'Warning: careful', 'Error: broken']);
  t.throws(() => wx.LogGeneric(wx.LOG_FatalError, 'end'), { instanceOf: RangeError });
});

test('a formatter makes the lines, from the record', (t) => {
  class Formatter extends wx.LogFormatter {
    Format(level, message, info) {
      return `${level} ${message} ${info.timestampMS >= start}`;
    }
  }
  const start = Date.now();
  const log = activate(new Recorder());
  log.SetFormatter(new Formatter());
  wx.LogError('oops');
  t.deepEqual(log.lines, [`${wx.LOG_Error} oops true`]);
});

test('chains and interposers pass messages on, but not in a circle', (t) => {
  const [first, second] = [activate(new Recorder()), new wx.LogBuffer()];
  const chain = new wx.LogChain(second);
  const levels = [];
  class Spy extends wx.LogInterposer {
    DoLogTextAtLevel(level) {
      levels.push(level);
    }
  }
  const spy = new Spy();
  wx.LogMessage('all');
  t.deepEqual([first.lines, second.Buffer, levels], [['all'], 'all\n', [wx.LOG_Message]]);
  t.is(chain.OldLog, first);
  t.throws(() => chain.SetLog(spy), { message: /back to this chain/ });
  chain.SetLog(null);
  t.is(new wx.LogInterposerTemp().OldLog, null);
});

test('a text control and a log window show messages until they are destroyed', async (t) => {
  const frame = newFrame(t);
  const control = new wx.TextCtrl(frame, { style: wx.TE_MULTILINE });
  activate(new wx.LogTextCtrl(control));
  const window = new wx.LogWindow(frame, 'Log', false);
  wx.LogMessage('twice');
  const inWindow = window.Frame.Children.find((child) => child instanceof wx.TextCtrl);
  t.deepEqual([control.Value, inWindow.Value], ['twice\n', 'twice\n']);
  frame.Destroy();
  await until(() => !wx.IsAlive(frame));
  wx.LogMessage('nowhere');
  t.throws(() => window.Show(), { message: /destroyed/ });
});

test('LogGui puts status messages in the status bar', (t) => {
  const frame = newFrame(t);
  frame.CreateStatusBar();
  activate(new wx.LogGui());
  wx.LogStatus(frame, '50% done');
  t.is(frame.GetStatusBar().GetStatusText(), '50% done');
});

test('LogStderr prints', async (t) => {
  const program = `new wx.App(); wx.Log.DisableTimestamp(); wx.Log.SetActiveTarget(new wx.LogStderr()); wx.LogError('no');`;
  t.like(await runProgram(program), { code: 0, stderr: 'Error: no\n' });
});
