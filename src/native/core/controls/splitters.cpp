// The panes that a splitter points to.
#include <wx/splitter.h>

#include "core/windows/holders.h"
#include "runtime/contents.h"

namespace wxts {
namespace {

void TakeFromSplitter(wxSplitterWindow &splitter, wxWindow &window) {
  if (&window != splitter.m_windowOne && &window != splitter.m_windowTwo) return;
  if (&window == splitter.m_windowOne) splitter.m_windowOne = splitter.m_windowTwo;
  splitter.m_windowTwo = nullptr;
  splitter.m_sashPosition = 0;
  splitter.SizeWindows();
}

const SetUp setUp([] { holders::AddHolder<wxSplitterWindow, TakeFromSplitter>(); });

}  // namespace
}  // namespace wxts
