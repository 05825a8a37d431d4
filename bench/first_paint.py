"""The twin of first-paint.ts."""
import os

import wx


def report(event: wx.PaintEvent) -> None:
    with open("/proc/self/status") as status:
        print(next(line.split()[1] for line in status if line.startswith("VmRSS:")), flush=True)
    os._exit(0)


app = wx.App()
frame = wx.Frame(None, title="First paint")
wx.Panel(frame).Bind(wx.EVT_PAINT, report)
frame.Show()
app.MainLoop()
