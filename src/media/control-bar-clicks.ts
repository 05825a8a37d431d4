/** What a click does to the sliders of the control bar. */
import * as wx from '../core/index.js';

/** The room at each end of a slider on Windows that the middle of its thumb never reaches, and half the thumb's width. */
const [margin, grip] = [13, 5];

/** Windows moves a slider by a page for a click. This puts the thumb under the pointer first, as GTK does. */
export function jumpToClicks(slider: wx.Slider): void {
  if (process.platform !== 'win32') return;
  const jump = (event: wx.MouseEvent): void => {
    event.Skip();
    const [min, max] = [slider.GetMin(), slider.GetMax()];
    const travel = slider.GetClientSize().width - 2 * slider.FromDIP(margin);
    if (travel <= 0 || max === min) return;
    const x = event.GetX() - slider.FromDIP(margin);
    if (Math.abs(x - (travel * (slider.GetValue() - min)) / (max - min)) <= slider.FromDIP(grip)) return;
    slider.SetValue(Math.round(min + (max - min) * Math.min(Math.max(x / travel, 0), 1)));
    const moved = new wx.CommandEvent(wx.wxEVT_SLIDER, slider.GetId());
    moved.SetEventObject(slider);
    moved.SetInt(slider.GetValue());
    slider.ProcessWindowEvent(moved);
  };
  for (const press of [wx.EVT_LEFT_DOWN, wx.EVT_LEFT_DCLICK]) slider.Bind(press, jump);
}
