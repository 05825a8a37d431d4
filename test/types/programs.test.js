import test from 'ava';
import { compile } from './compiler.js';

const preamble = `import * as wx from 'wxts'; declare const frame: wx.Frame, video: wx.media.MediaCtrl;\n`;

/** Each mistake, the same line put right, and what the compiler's complaint must mention. */
const mistakes = {
  'a misspelled keyword': [`new wx.Frame(null, { titel: 'A' });`, `new wx.Frame(null, { title: 'A' });`, /titel/],
  'a keyword of the wrong type': [
    `new wx.Button(frame, { label: 5 });`,
    `new wx.Button(frame, { label: '5' });`,
    /'number' is not assignable to type 'string'/,
  ],
  'an argument by position and by keyword': [
    `new wx.Button(frame, 5, { id: 5 });`,
    `new wx.Button(frame, { id: 5 });`,
    /'id' does not exist|No overload/,
  ],
  'a missing argument': [`frame.SetTitle();`, `frame.SetTitle('A');`, /Argument of type '\[\]'/],
  'null for a parent that must exist': [`new wx.Button(null);`, `new wx.Button(frame);`, /null/],
  'a result that may be null': [`frame.GetParent().Show();`, `frame.GetParent()?.Show();`, /possibly 'null'/],
  'the wrong class': [`frame.SetSizer(frame);`, `frame.SetSizer(new wx.BoxSizer());`, /Sizer/],
  'a short tuple': [`frame.SetMinSize([1]);`, `frame.SetMinSize([1, 2]);`, /\[number\]/],
  'a write to a read-only property': [`video.State = wx.media.MEDIASTATE_PLAYING;`, `video.Volume = 0.5;`, /read-only/],
  'a handler for the wrong event type': [
    `frame.Bind(wx.EVT_BUTTON, (event: wx.KeyEvent) => event.Skip());`,
    `frame.Bind(wx.EVT_KEY_DOWN, (event: wx.KeyEvent) => event.Skip());`,
    /KeyEvent/,
  ],
  'a method that the event lacks': [
    `frame.Bind(wx.EVT_SIZE, (event) => event.Veto());`,
    `frame.Bind(wx.media.EVT_MEDIA_STOP, (event) => event.Veto());`,
    /'Veto' does not exist on type 'SizeEvent'/,
  ],
  'an event type for a binder': [
    `frame.Bind(wx.wxEVT_BUTTON, () => {});`,
    `frame.Bind(wx.EVT_BUTTON, () => {});`,
    /PyEventBinder/,
  ],
  'the wrong enum': [
    `video.Seek(0, wx.media.MEDIASTATE_PLAYING);`,
    `video.Seek(0, wx.FromEnd);`,
    /MediaState.*SeekMode/,
  ],
  'a comparison of two enums': [
    `void (video.GetState() === wx.FromEnd);`,
    `void (video.GetState() === wx.media.MEDIASTATE_PAUSED);`,
    /no overlap/,
  ],
  'a string for an enum': [`video.Seek(0, 'end');`, `video.Seek(0, { mode: wx.FromEnd });`, /"end"/],
  "a backend's name for flags": [
    `video.ShowPlayerControls(wx.media.MEDIABACKEND_WMP10);`,
    `video.ShowPlayerControls(wx.media.MEDIACTRLPLAYERCONTROLS_STEP | wx.media.MEDIACTRLPLAYERCONTROLS_VOLUME);`,
    /MediaBackendName/,
  ],
  'an override with the wrong result': [
    `class Box extends wx.Panel { override DoGetBestSize(): string { return 'big'; } }`,
    `class Box extends wx.Panel { override DoGetBestSize(): wx.Size { return super.DoGetBestSize(); } }`,
    /DoGetBestSize/,
  ],
  'a number other than 0 or 1 for a boolean': [`frame.Enable(2);`, `frame.Enable(0);`, /'2'/],
  'a class that only wx makes': [`new wx.AnyButton();`, `new wx.Button();`, /protected/],
};

const programs = {
  'a player': `
    class Player extends wx.Frame {
      readonly video = new wx.media.MediaCtrl(this, { style: wx.SIMPLE_BORDER });

      constructor() {
        super(null, { title: 'Player', size: [640, 400] });
        this.Bind(wx.media.EVT_MEDIA_FINISHED, this.OnFinished, this.video);
      }

      OnFinished(event: wx.media.MediaEvent): void {
        this.Close();
      }
    }

    const app = new wx.App();
    const player = new Player();
    player.Show();
    await player.video.LoadAsync('clip.mp4');
    player.video.Play();
    await app.MainLoop();`,
  using: `
    using dialog = new wx.FileDialog(frame, { wildcard: '*.mp4', style: wx.FD_OPEN | wx.FD_FILE_MUST_EXIST });
    if ((await dialog.ShowModalAsync()) === wx.ID_OK) video.Load(dialog.GetPath());`,
  overrides: `
    class Box extends wx.Panel {
      override DoGetBestSize(): wx.Size { return new wx.Size(super.DoGetBestSize().width, 20); }
      override Validate(): boolean { return super.Validate(); }
    }
    class Main extends wx.App {
      override async OnInit(): Promise<boolean> { return new Box(frame).Show(); }
    }`,
  destructuring: `
    const [width, height] = frame.GetSize();
    const [x, y, w, h] = frame.GetRect();
    const [red, green, blue] = frame.GetBackgroundColour();
    const { x: left } = frame.Position;
    frame.SetSize([width + x + w + red + left, height + y + h + green + blue]);`,
  'tuples and names for values': `
    frame.SetBackgroundColour('navy');
    frame.BackgroundColour = [1, 2, 3];
    frame.Size = [300, 200];
    frame.Move(new wx.Point(1, 2));`,
  "a handler's this, and Once": `
    frame.Bind(wx.EVT_CLOSE, async function (event) { event.Veto(); this.SetTitle('No'); });
    const code: number = (await wx.Once(frame, wx.EVT_CHAR, { signal: AbortSignal.timeout(5) })).GetKeyCode();`,
  'arrays of no fixed length for values': `
    const size = [300, 200], colour = [1, 2, 3], points = [[0, 0], [1, 1]];
    new wx.Frame(null, { size, pos: size }).SetMinSize(size);
    frame.Size = size;
    frame.SetBackgroundColour(colour);
    new wx.ClientDC(frame).DrawLines(points);
    new wx.media.MediaCtrl(frame, { size });
    const like: wx.SizeLike = new wx.Rect(size, size).Inflate(size).Size.Plus(size);
    const width: number = like[0];`,
  "functions' parameters, inferred and passed on": `
    class Mine extends wx.Frame {
      constructor(...args: ConstructorParameters<typeof wx.Frame>) { super(...args); }
      override SetScrollPos(...args: Parameters<wx.Window['SetScrollPos']>): void { super.SetScrollPos(...args); }
    }
    class Asking extends wx.MessageDialog {
      constructor(...args: ConstructorParameters<typeof wx.MessageDialog>) { super(...args); }
    }
    new Mine(null, { title: 'A' }); new Mine({ parent: null }); new Mine(null, -1, 'A');
    new Asking({ parent: frame, message: 'A' });
    wx.CallAfter(frame.SetTitle.bind(frame), 'A');
    wx.CallAfter(frame.SetStatusText.bind(frame), 'A', 1);`,
  "wxPython's freedoms": `
    const found: wx.Window | null = frame.FindWindowById(5);
    for (const item of new wx.BoxSizer()) item.Show(1);
    frame.Bind(wx.EVT_SIZE, null);
    using clipboard = wx.TheClipboard;
    const isEarlier: boolean = wx.DateTime.Now() < wx.DateTime.Today();
    class Old extends wx.PyPanel {}
    const old: wx.PyPanel = new Old(frame);`,
  'enums and subpaths': `
    import { MediaCtrl, MediaState } from 'wxts/media';
    const same: MediaCtrl = video;
    const state: MediaState = same.GetState();
    if (state === wx.media.MEDIASTATE_PLAYING || state === MediaState.MEDIASTATE_PAUSED) same.Stop();`,
};

/** Calls with one wrong keyword, under its name. */
const misspellings = {
  lable: `new wx.Button(frame, { lable: 'x' });`,
  titel: `new wx.Frame(null, -1, { size: [1, 2], titel: 'x' });`,
  flg: `new wx.BoxSizer().Add(frame, { flg: wx.ALL });`,
  boarder: `new wx.BoxSizer().Add(new wx.BoxSizer(), 1, { flag: wx.ALL, boarder: 5 });`,
  helpStrin: `new wx.Menu().Append(1, 'x', { helpStrin: 'y' });`,
  numbr: `frame.SetStatusText('x', { numbr: 1 });`,
  captoin: `wx.MessageBox('x', { captoin: 'y' });`,
};

/** The same, for constructors with several forms or required parameters, of which tsc has more to say. */
const harderMisspellings = {
  stile: `new wx.MessageDialog(frame, 'x', { stile: wx.OK });`,
  colls: `new wx.FlexGridSizer({ rows: 2, colls: 3, vgap: 1, hgap: 1 });`,
  widht: `new wx.Pen('red', { widht: 2 });`,
};

const { errorsIn, errorsInDeclarations } = compile({
  ...Object.fromEntries(
    Object.entries(mistakes).flatMap(([name, [wrong, right]]) => [
      [`${name}.wrong.ts`, preamble + wrong],
      [`${name}.right.ts`, preamble + right],
    ]),
  ),
  ...Object.fromEntries(Object.entries(programs).map(([name, source]) => [`${name}.ts`, preamble + source])),
  ...Object.fromEntries(
    Object.entries({ ...misspellings, ...harderMisspellings }).map(([name, source]) => [
      `${name}.ts`,
      preamble + source,
    ]),
  ),
  'required.cts': `import wx = require('wxts'); export const frame: wx.Frame = new wx.Frame(null);`,
  'importer.ts': `${preamble} import { frame as required } from './required.cjs'; new wx.Button(required);`,
});

for (const [name, [, , complaint]] of Object.entries(mistakes)) {
  test(`${name} does not compile`, (t) => {
    t.deepEqual(errorsIn(`${name}.right.ts`), []);
    t.regex(errorsIn(`${name}.wrong.ts`)[0]?.message ?? 'no error', complaint);
  });
}

for (const name of Object.keys(misspellings)) {
  test(`tsc's message is about the keyword ${name}`, (t) => {
    const [{ message }] = errorsIn(`${name}.ts`);
    t.regex(message.slice(0, 200), new RegExp(`'${name}' does not exist`));
    t.true(message.length < 700, message);
  });
}

for (const name of Object.keys(harderMisspellings)) {
  test(`tsc's message names the keyword ${name}`, (t) => {
    t.regex(errorsIn(`${name}.ts`)[0].message, new RegExp(`'${name}' does not exist`));
  });
}

for (const name of Object.keys(programs)) {
  test(`compiles: ${name}`, (t) => {
    t.deepEqual(errorsIn(`${name}.ts`), []);
  });
}

test('a CommonJS module and an ES module see the same classes', (t) => {
  t.deepEqual([...errorsIn('required.cts'), ...errorsIn('importer.ts')], []);
});

test('the declarations need no skipLibCheck', (t) => {
  t.deepEqual(errorsInDeclarations(), []);
});
