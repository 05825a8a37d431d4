// The two halves of wxGTK's ShowModal(), without the event loop between them. No manual promises its steps, so compare
// them with wx's source for a new series.
#include "port/modal.h"

#include <gtk/gtk.h>
#include <wx/app.h>
#include <wx/colordlg.h>
#include <wx/filedlg.h>
#include <wx/generic/msgdlgg.h>
#include <wx/modalhook.h>
#include <wx/msgdlg.h>
#include <wx/weakref.h>

namespace wxts::modal {
namespace {

int IdOfResponse(int response) {
  switch (response) {
    case GTK_RESPONSE_OK:
      return wxID_OK;
    case GTK_RESPONSE_YES:
      return wxID_YES;
    case GTK_RESPONSE_NO:
      return wxID_NO;
    case GTK_RESPONSE_HELP:
      return wxID_HELP;
    default:
      return wxID_CANCEL;
  }
}

// Lasts from showing the dialog until its widget is hidden or destroyed.
class Showing {
 public:
  Showing(wxDialog &dialog, Value onEnd) : dialog_(&dialog), widget_(dialog.m_widget), onEnd_(std::move(onEnd)) {
    g_object_ref(widget_);
    dialog.GTKReleaseMouseAndNotify();
    gtk_window_set_modal(GTK_WINDOW(widget_), true);
    dialog.m_modalShowing = true;
    dialog.SetReturnCode(wxID_CANCEL);
    // GTK would destroy the widget of a native dialog that the user closes.
    g_signal_connect(widget_, "delete-event", G_CALLBACK(gtk_true), this);
    g_signal_connect_swapped(widget_, "hide", G_CALLBACK(End), this);
    g_signal_connect_swapped(widget_, "destroy", G_CALLBACK(End), this);
    // A window manager's delay can keep the widget from ever being shown, and so from being hidden.
    dialog.Bind(wxEVT_SHOW, &Showing::OnShow, this);
  }

  // For the native dialogs that listen to their buttons only inside ShowModal().
  void EndOnResponse() { g_signal_connect_swapped(widget_, "response", G_CALLBACK(OnResponse), this); }

 private:
  void OnShow(wxShowEvent &event) {
    event.Skip();
    if (!event.IsShown()) End(this);
  }

  static void OnResponse(Showing *showing, int response) {
    wxDialog *dialog = showing->dialog_;
    if (!dialog || !dialog->IsModal()) return;
    auto *colourDialog = dynamic_cast<wxColourDialog *>(dialog);
    if (colourDialog && response == GTK_RESPONSE_OK) colourDialog->DialogToColourData();
    dialog->EndModal(IdOfResponse(response));
  }

  static void End(Showing *showing) {
    g_signal_handlers_disconnect_by_data(showing->widget_, showing);
    gtk_window_set_modal(GTK_WINDOW(showing->widget_), false);
    if (showing->dialog_) {
      showing->dialog_->m_modalShowing = false;
      showing->dialog_->Unbind(wxEVT_SHOW, &Showing::OnShow, showing);
    }
    g_object_unref(showing->widget_);
    const Value onEnd = std::move(showing->onEnd_);
    wxDialog *dialog = showing->dialog_;
    delete showing;
    if (dialog) wxModalDialogHook::CallExit(dialog);
    onEnd.Run();
  }

  wxWeakRef<wxDialog> dialog_;
  GtkWidget *widget_;
  Value onEnd_;
};

// wxMessageDialog makes its widget anew for each showing, and its Show() does nothing.
void ShowMessage(wxMessageDialog &dialog, Value onEnd) {
  if (!dialog.m_widget) dialog.GTKCreateMsgDialog();
  Require(dialog.m_widget, "the message dialog could not be created");
  (new Showing(dialog, std::move(onEnd)))->EndOnResponse();
  const auto discard = +[](GtkWidget *widget, int, wxMessageDialog *owner) {
    owner->GTKDisconnect(widget);
    owner->m_widget = nullptr;
    gtk_widget_destroy(widget);
    g_object_unref(widget);
  };
  g_signal_connect_after(dialog.m_widget, "response", G_CALLBACK(discard), &dialog);
  gtk_widget_show(dialog.m_widget);
}

}  // namespace

void Show(wxDialog &dialog, Value onEnd) {
  Require(!dialog.IsModal(), "the dialog is already being shown modally");
  if (const int answer = wxModalDialogHook::CallEnter(&dialog); answer != wxID_NONE) {
    dialog.SetReturnCode(answer);
    return onEnd.Run();
  }
  if (auto *generic = dynamic_cast<wxGenericMessageDialog *>(&dialog)) {
    if (!std::exchange(generic->m_created, true)) generic->DoCreateMsgdialog();
  }
  if (auto *message = dynamic_cast<wxMessageDialog *>(&dialog)) return ShowMessage(*message, std::move(onEnd));

  GtkWidget *widget = dialog.m_widget;
  Require(widget, "this kind of dialog can be shown with ShowModal() only");
  if (const wxWindow *parent = dialog.GetParentForModalDialog()) {
    gtk_window_set_transient_for(GTK_WINDOW(widget), GTK_WINDOW(parent->m_widget));
  }
  if (auto *fileDialog = dynamic_cast<wxFileDialog *>(&dialog)) fileDialog->CreateExtraControl();
  auto *showing = new Showing(dialog, std::move(onEnd));
  if (auto *colourDialog = dynamic_cast<wxColourDialog *>(&dialog)) {
    colourDialog->ColourDataToDialog();
    showing->EndOnResponse();
  }
  dialog.Show();
}

}  // namespace wxts::modal
