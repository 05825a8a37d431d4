"""The twin of first-paint.ts."""
import os
import time

import wx


def report(event: wx.PaintEvent) -> None:
    now = time.monotonic()
    with open("/proc/self/statm") as pages:
        print(now * 1000, int(pages.read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20, flush=True)
    os._exit(0)


app = wx.App()
frame = wx.Frame(None, title="First paint")
wx.Panel(frame).Bind(wx.EVT_PAINT, report)
frame.Show()
app.MainLoop()
