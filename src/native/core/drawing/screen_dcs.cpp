#include "screen_dcs.h"

#include <wx/graphics.h>

#include <algorithm>

#include "port/drawing.h"
#include "runtime/objects.h"

namespace wxts::drawing {
namespace {

// Oldest first, so that the newest drawing ends up on top.
auto &living = *new std::vector<Listed *>;

Entry *EntryOf(wxObject *object) { return objects::FindAt(object); }

// A graphics context or a GCDC draws on the DC that it keeps.
bool TakeUse(Entry *entry) {
  if (!entry) return false;
  bool used = std::exchange(entry->used, false);
  for (const Handle keeper : entry->keptBy) {
    Entry *user = objects::Find(keeper);
    // A buffer answers for itself.
    if (user && !dynamic_cast<BufferedDC *>(user->object)) used |= TakeUse(user);
  }
  return used;
}

// Whether the script has had a hand on the DC since this was last asked.
bool TakeChanges(wxDC &dc) {
  const bool drewThroughContext = TakeUse(EntryOf(dc.GetGraphicsContext()));
  return TakeUse(EntryOf(&dc)) || drewThroughContext;
}

}  // namespace

Listed::Listed(wxDC &dc) : dc(dc) { living.push_back(this); }

Listed::~Listed() { living.erase(std::find(living.begin(), living.end(), this)); }

void Listed::Show() { Flush(dc); }

BufferedDC::~BufferedDC() {
  // The collector may come long after the window has been painted anew.
  if (wasShown_ && !TakeChanges(*this)) m_area = wxSize(0, 0);
}

// UnMask does the copying, and then ends the DC; that part is undone.
void BufferedDC::Show() {
  wxDC *const target = m_dc;
  if (!dynamic_cast<Listed *>(target) || dynamic_cast<BufferedDC *>(target)) return;
  const int style = m_style;
  double xScale, yScale;
  GetUserScale(&xScale, &yScale);
  SetStyle(GetStyle());
  UnMask();
  m_dc = target;
  SetStyle(style);
  SetUserScale(xScale, yScale);
  Flush(*target);
  wasShown_ = true;
}

void ShowDrawing() {
  for (Listed *listed : living) {
    // One whose window has gone has no entry.
    if (EntryOf(&listed->dc) && listed->dc.IsOk() && TakeChanges(listed->dc)) listed->Show();
  }
}

}  // namespace wxts::drawing
