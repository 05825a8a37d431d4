#include "standard_handlers.h"

#include <wx/xrc/xh_all.h>

#include "handler_helper.h"
#include "sizer_handlers.h"

namespace wxts::xrc {
namespace {

template <class... Handlers>
std::vector<wxXmlResourceHandler *> NewEach() {
  const std::vector<wxXmlResourceHandler *> handlers{new Handlers...};
  for (wxXmlResourceHandler *handler : handlers) handler->SetImpl(new HandlerHelper(*handler, true));
  return handlers;
}

}  // namespace

// They are asked in this order, so the sizers, which most nodes are for, come first.
std::vector<wxXmlResourceHandler *> NewStandardHandlers() {
  // clang-format off
  return NewEach<
      SizerHandler, ButtonSizerHandler, wxActivityIndicatorXmlHandler, wxAnimationCtrlXmlHandler,
      wxBannerWindowXmlHandler, wxBitmapButtonXmlHandler, wxBitmapComboBoxXmlHandler, wxBitmapXmlHandler,
      wxButtonXmlHandler, wxCalendarCtrlXmlHandler, wxCheckBoxXmlHandler, wxCheckListBoxXmlHandler, wxChoiceXmlHandler,
      wxChoicebookXmlHandler, wxCollapsiblePaneXmlHandler, wxColourPickerCtrlXmlHandler, wxComboBoxXmlHandler,
      wxComboCtrlXmlHandler, wxCommandLinkButtonXmlHandler, wxDataViewXmlHandler, wxDateCtrlXmlHandler,
      wxDialogXmlHandler, wxDirPickerCtrlXmlHandler, wxEditableListBoxXmlHandler, wxFileCtrlXmlHandler,
      wxFilePickerCtrlXmlHandler, wxFontPickerCtrlXmlHandler, wxFrameXmlHandler, wxGaugeXmlHandler,
      wxGenericDirCtrlXmlHandler, wxGridXmlHandler, wxHtmlWindowXmlHandler, wxHyperlinkCtrlXmlHandler, wxIconXmlHandler,
      wxInfoBarXmlHandler, wxListBoxXmlHandler, wxListCtrlXmlHandler, wxListbookXmlHandler, wxMdiXmlHandler,
      wxMenuBarXmlHandler, wxMenuXmlHandler, wxNotebookXmlHandler, wxOwnerDrawnComboBoxXmlHandler, wxPanelXmlHandler,
      wxPropertySheetDialogXmlHandler, wxRadioBoxXmlHandler, wxRadioButtonXmlHandler, wxScrollBarXmlHandler,
      wxScrolledWindowXmlHandler, wxSearchCtrlXmlHandler, wxSimpleHtmlListBoxXmlHandler, wxSimplebookXmlHandler,
      wxSliderXmlHandler, wxSpinButtonXmlHandler, wxSpinCtrlDoubleXmlHandler, wxSpinCtrlXmlHandler,
      wxSplitterWindowXmlHandler, wxStaticBitmapXmlHandler, wxStaticBoxXmlHandler, wxStaticLineXmlHandler,
      wxStaticTextXmlHandler, wxStatusBarXmlHandler, wxTextCtrlXmlHandler, wxTimeCtrlXmlHandler,
      wxToggleButtonXmlHandler, wxToolBarXmlHandler, wxToolbookXmlHandler, wxTreeCtrlXmlHandler, wxTreebookXmlHandler,
      wxUnknownWidgetXmlHandler, wxWizardXmlHandler>();
  // clang-format on
}

}  // namespace wxts::xrc
