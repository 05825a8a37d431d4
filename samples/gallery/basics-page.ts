// Buttons, text fields, choices and ranges.
import * as wx from 'wxts';
import { arrange, form, group, icon, row, type Report } from './page.js';

function buttons(box: wx.StaticBox, report: Report): wx.Sizer[] {
  const save = new wx.Button(box, { label: 'Save', name: 'save' });
  save.SetBitmap(icon(wx.ART_FILE_SAVE));
  save.Bind(wx.EVT_BUTTON, () => {
    report('Saved');
  });
  const pin = new wx.ToggleButton(box, { label: 'Pinned' });
  pin.Value = true;
  const unavailable = new wx.Button(box, { label: 'Disabled' });
  unavailable.Disable();

  const loop = new wx.CheckBox(box, { label: 'Loop' });
  loop.Value = true;
  const mixed = new wx.CheckBox(box, { label: 'Subtitles', style: wx.CHK_3STATE | wx.CHK_ALLOW_3RD_STATE_FOR_USER });
  mixed.ThreeStateValue = wx.CHK_UNDETERMINED;
  const shuffle = new wx.CheckBox(box, { label: 'Shuffle' });
  const speeds = ['Slow', 'Normal', 'Fast'].map((label) => new wx.RadioButton(box, { label }));

  for (const binder of [wx.EVT_TOGGLEBUTTON, wx.EVT_CHECKBOX, wx.EVT_RADIOBUTTON]) {
    box.Bind(binder, (event) => {
      const source = event.GetEventObject();
      if (source instanceof wx.Control) report(`${source.LabelText} is ${event.IsChecked() ? 'on' : 'off'}`);
    });
  }
  return [row(save, pin, unavailable), row(loop, mixed, shuffle), row(...speeds)];
}

function text(box: wx.StaticBox, report: Report): wx.Sizer[] {
  const search = new wx.SearchCtrl(box);
  search.DescriptiveText = 'Find a track';
  search.Bind(wx.EVT_SEARCH, (event) => {
    report(`Searching for ${event.String}`);
  });
  const name = new wx.TextCtrl(box, { value: 'Ada Lovelace' });
  const password = new wx.TextCtrl(box, { value: 'analytical', style: wx.TE_PASSWORD });
  return [form(box, { Name: name, Password: password, Search: search })];
}

function choices(box: wx.StaticBox, report: Report): wx.Sizer[] {
  const quality = new wx.Choice(box, { choices: ['720p', '1080p', '4K'] });
  quality.Selection = 1;
  const language = new wx.ComboBox(box, { value: 'English', choices: ['Deutsch', 'English', 'Français'] });
  const tracks = new wx.CheckListBox(box, { choices: ['Video', 'Audio', 'Commentary'], size: [-1, 84] });
  tracks.CheckedItems = [0, 1];
  for (const binder of [wx.EVT_CHOICE, wx.EVT_COMBOBOX, wx.EVT_CHECKLISTBOX]) {
    box.Bind(binder, (event) => {
      report(`Chose ${event.String}`);
    });
  }
  return [form(box, { Quality: quality, Language: language, Tracks: tracks })];
}

/** Three controls that show one number. */
function ranges(box: wx.StaticBox, report: Report): wx.Sizer[] {
  const slider = new wx.Slider(box, { name: 'slider' });
  const spin = new wx.SpinCtrl(box, { name: 'spin' });
  const gauge = new wx.Gauge(box, { name: 'gauge' });
  const setVolume = (volume: number): void => {
    slider.Value = spin.Value = gauge.Value = volume;
  };
  const onChange = (event: wx.CommandEvent): void => {
    setVolume(event.Int);
    report(`Volume ${event.Int}`);
  };
  setVolume(65);
  slider.Bind(wx.EVT_SLIDER, onChange);
  spin.Bind(wx.EVT_SPINCTRL, onChange);
  const rate = new wx.SpinCtrlDouble(box, { min: 0.5, max: 4, initial: 1.5, inc: 0.1 });
  return [form(box, { Volume: slider, Exactly: spin, Level: gauge, Rate: rate })];
}

export function basicsPage(book: wx.Window, report: Report): wx.Window {
  const page = new wx.Panel(book);
  const groups = Object.entries({ Buttons: buttons, Text: text, Choices: choices, Ranges: ranges });
  arrange(page, ...groups.map(([label, fill]) => group(page, label, (box) => fill(box, report))));
  return page;
}
