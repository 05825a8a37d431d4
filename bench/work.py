"""The wxPython side of the benchmark; see work.ts."""
import sys
import time
from itertools import repeat

import wx

app = wx.App()
frame = wx.Frame(None, size=(400, 300))


class Sized(wx.Window):
    def DoGetBestSize(self) -> wx.Size:
        return wx.Size(30, 40)


def numbers(count: int, window: wx.Window = wx.Window(frame)) -> None:
    for _ in repeat(None, count):
        window.GetId()


def strings(count: int, window: wx.Window = wx.Window(frame)) -> None:
    for _ in repeat(None, count):
        window.SetName("hello world")
        window.GetName()


def size(count: int, window: wx.Window = wx.Window(frame)) -> None:
    for _ in repeat(None, count):
        window.GetSize()


def overloads(count: int, window: wx.Window = wx.Window(frame)) -> None:
    for _ in repeat(None, count):
        window.SetVirtualSize(100, 200)


def keywords(count: int, window: wx.Window = wx.Window(frame)) -> None:
    for _ in repeat(None, count):
        window.SetSizeHints(minW=10, minH=20)


def tuples(count: int, window: wx.Window = wx.Window(frame)) -> None:
    for _ in repeat(None, count):
        window.SetMinSize((10, 20))


target = wx.Window(frame)
target.Bind(wx.EVT_SIZE, lambda event: event.GetSize())


def events(count: int, window: wx.Window = target) -> None:
    for _ in repeat(None, count):
        window.SendSizeEvent()


def overrides(count: int, sized: wx.Window = Sized(frame)) -> None:
    for _ in repeat(None, count):
        sized.InvalidateBestSize()
        sized.GetBestSize()


def controls(count: int) -> wx.Window:
    panel = wx.Panel(frame)
    sizer = wx.BoxSizer(wx.VERTICAL)
    for i in range(count):
        sizer.Add(wx.Button(panel, wx.ID_OK + 1000, f"Button {i}"), 0, wx.ALL, 2)
    panel.SetSizer(sizer)
    panel.Layout()
    return panel


def fill_list(count: int) -> wx.Window:
    ctrl = wx.ListCtrl(frame, style=wx.LC_REPORT)
    ctrl.InsertColumn(0, "Name")
    ctrl.InsertColumn(1, "Value")
    for i in range(count):
        ctrl.SetItem(ctrl.InsertItem(i, f"Row {i}"), 1, "value")
    return ctrl


def lines(count: int) -> None:
    dc = wx.MemoryDC(wx.Bitmap(256, 256))
    for i in range(count):
        dc.DrawLine(i % 256, 0, i % 251, 8)


name, count, rounds = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
work = fill_list if name == "list" else globals()[name]
best = float("inf")
for _ in range(rounds):
    start = time.perf_counter_ns()
    made = work(count)
    best = min(best, time.perf_counter_ns() - start)
    if made:
        made.Destroy()
print(best / count)
