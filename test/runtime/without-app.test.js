import test from 'ava';
import { runProgram } from '../support/child.js';
import { isWindows } from '../support/platform.js';

async function printed(t, program, env = { DISPLAY: '' }) {
  const { code, stdout, stderr } = await runProgram(program, { env });
  t.deepEqual([code, stderr], [0, '']);
  return stdout.trim().split('\n');
}

test('what is only data works with no App and no display', async (t) => {
  const lines = await printed(
    t,
    `
    const sizer = new wx.BoxSizer();
    sizer.Add(10, 20);
    const handler = new wx.EvtHandler();
    handler.Bind(wx.EVT_BUTTON, (event) => console.log(event.Id));
    handler.ProcessEvent(new wx.CommandEvent(wx.wxEVT_BUTTON, 7));
    console.log(String(sizer.CalcMin()), new wx.DataFormat('a.b').Id, new wx.TextDataObject('text').Text);
    console.log(new wx.FontInfo(10).constructor.name, new wx.Font().IsOk(), new wx.Pen([1, 2, 3], 4).Width, wx.GetTranslation('Hi'));
    console.log(new wx.AcceleratorEntry(wx.ACCEL_CTRL, 65).ToString(), wx.StandardPaths.Get().UserConfigDir.startsWith(wx.GetHomeDir()));`,
  );
  t.deepEqual(lines, ['7', '(10, 20) a.b text', 'FontInfo false 4 Hi', 'Ctrl+A true']);
});

test('what needs the screen says that it needs the App', async (t) => {
  const lines = await printed(
    t,
    `
    for (const make of [() => new wx.Frame(null), () => new wx.Bitmap(1, 1), () => new wx.Font(new wx.FontInfo(9))]) {
      try { make(); } catch (error) { console.log(error instanceof wx.PyNoAppError); }
    }`,
  );
  t.deepEqual(lines, ['true', 'true', 'true']);
});

test('objects and a log target from before the App go on working with it', async (t) => {
  const lines = await printed(
    t,
    `
    wx.Log.SetActiveTarget(new (class extends wx.Log { DoLogTextAtLevel(level, text) { console.log(text.split(' ').at(-1)); } })());
    wx.LogMessage('before');
    const [info, sizer] = [new wx.FontInfo(23), new wx.BoxSizer()];
    new wx.App();
    wx.LogMessage('after');
    const frame = new wx.Frame(null);
    Object.assign(frame, { Font: new wx.Font(info), Sizer: sizer });
    console.log(frame.Font.PointSize, frame.Sizer === sizer);`,
    {},
  );
  t.deepEqual(lines, ['before', 'after', '23 true']);
});

test('version names the wx that is loaded, and asking early spoils nothing', async (t) => {
  const [version, library, port] = await printed(
    t,
    `
    console.log(wx.version());
    new wx.App();
    console.log(wx.GetLibraryVersionInfo().VersionString);
    console.log(new wx.PlatformInformation().PortIdName);`,
    {},
  );
  const [toolkit, portName] = isWindows ? ['msw', 'wxMSW'] : ['gtk3', 'wxGTK'];
  t.deepEqual([version, port], [`4.2.0 ${toolkit} (wxts) ${library}`, portName]);
});
