// Controls that choose a colour, a font, a file or a date. The last are from wx.adv.
import * as wx from 'wxts';
import { arrange, form, group, type Report } from './page.js';

function appearance(box: wx.StaticBox, report: Report): (wx.Window | wx.Sizer)[] {
  const colour = new wx.ColourPickerCtrl(box, { colour: '#3584e4' });
  const font = new wx.FontPickerCtrl(box, { font: box.Font.Scaled(1.5) });
  const file = new wx.FilePickerCtrl(box);
  const preview = new wx.StaticText(box, { label: 'The quick brown fox' });
  const restyle = (): void => {
    preview.ForegroundColour = colour.Colour;
    preview.Font = font.SelectedFont;
    box.Parent?.Layout();
  };
  restyle();
  colour.Bind(wx.EVT_COLOURPICKER_CHANGED, restyle);
  font.Bind(wx.EVT_FONTPICKER_CHANGED, restyle);
  file.Bind(wx.EVT_FILEPICKER_CHANGED, (event) => {
    report(`Picked ${event.Path}`);
  });
  const manual = new wx.adv.HyperlinkCtrl(box, { label: "wxWidgets' manual", url: 'https://docs.wxwidgets.org/3.2/' });
  return [form(box, { Colour: colour, Font: font, File: file }), preview, new wx.StaticLine(box), manual];
}

function dates(box: wx.StaticBox, report: Report): (wx.Window | wx.Sizer)[] {
  const calendar = new wx.adv.CalendarCtrl(box, { name: 'calendar' });
  const date = new wx.adv.DatePickerCtrl(box);
  calendar.Bind(wx.adv.EVT_CALENDAR_SEL_CHANGED, (event) => {
    date.SetValue(event.GetDate());
    report(`Picked ${event.GetDate().FormatISODate()}`);
  });
  date.Bind(wx.adv.EVT_DATE_CHANGED, (event) => calendar.SetDate(event.GetDate()));
  return [calendar, form(box, { Date: date, Time: new wx.adv.TimePickerCtrl(box) })];
}

export function pickersPage(book: wx.Window, report: Report): wx.Window {
  const page = new wx.Panel(book);
  arrange(
    page,
    group(page, 'Appearance', (box) => appearance(box, report)),
    group(page, 'Dates', (box) => dates(box, report)),
  );
  return page;
}
