#include "port/parents.h"

#include <wx/collpane.h>
#include <wx/filedlg.h>
#include <wx/mdi.h>
#include <wx/notebook.h>
#include <wx/statbox.h>
#include <wx/toolbar.h>

namespace wxts {
namespace {

template <class... Kinds>
bool IsOneOf(const wxWindow &window) {
  return (dynamic_cast<const Kinds *>(&window) || ...);
}

}  // namespace

bool RefusesChildren(const wxWindow &window) {
  // Most native controls have no client area. These have their own ways to place a child.
  return !window.m_wxwindow &&
         !IsOneOf<wxStaticBox, wxNotebook, wxToolBar, wxCollapsiblePane, wxFileDialog, wxMDIClientWindow>(window);
}

}  // namespace wxts
