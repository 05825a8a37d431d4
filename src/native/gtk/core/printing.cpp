#include "core/drawing/printing.h"

#include <gtk/gtk.h>
#include <gtk/gtkunixprint.h>
#include <wx/filename.h>
#include <wx/gtk/print.h>

#include <memory>

namespace wxts::printing {
namespace {

template <class T>
auto Holding(T *object) {
  return std::unique_ptr<T, void (*)(gpointer)>(object, g_object_unref);
}

wxGtkPrintNativeData &NativeOf(wxPrintData &data) { return *static_cast<wxGtkPrintNativeData *>(data.GetNativeData()); }

auto SettingsOf(wxPrintData &data) {
  ApplyFilename(data);
  data.ConvertToNative();
  return Holding(gtk_print_settings_copy(NativeOf(data).GetPrintConfig()));
}

auto PageSetupOf(GtkPrintSettings *settings) {
  auto setup = Holding(gtk_page_setup_new());
  gtk_page_setup_set_orientation(setup.get(), gtk_print_settings_get_orientation(settings));
  if (GtkPaperSize *paper = gtk_print_settings_get_paper_size(settings)) {
    gtk_page_setup_set_paper_size_and_default_margins(setup.get(), paper);
    gtk_paper_size_free(paper);
  }
  return setup;
}

void Store(wxPrintData &data, GtkPrintSettings *settings, GtkPageSetup *setup) {
  gtk_print_settings_set_orientation(settings, gtk_page_setup_get_orientation(setup));
  gtk_print_settings_set_paper_size(settings, gtk_page_setup_get_paper_size(setup));
  NativeOf(data).SetPrintConfig(settings);
  data.ConvertFromNative();
}

}  // namespace

void ApplyFilename(wxPrintData &data) {
  if (data.GetFilename().empty()) return;
  wxFileName file(data.GetFilename());
  file.MakeAbsolute();
  GtkPrintSettings *settings = NativeOf(data).GetPrintConfig();
  gchar *uri = g_filename_to_uri(file.GetFullPath().fn_str(), nullptr, nullptr);
  gtk_print_settings_set(settings, GTK_PRINT_SETTINGS_OUTPUT_URI, uri);
  g_free(uri);
}

bool ExportPdf(wxPrinter &printer, wxPrintout &printout) {
  struct Job {
    wxGtkPrinter &printer;
    wxPrintout &printout;
  } job{static_cast<wxGtkPrinter &>(*printer.m_pimpl), printout};
  const auto begin = +[](GtkPrintOperation *operation, GtkPrintContext *context, Job *job) {
    job->printer.BeginPrint(&job->printout, operation, context);
  };
  const auto draw = +[](GtkPrintOperation *operation, GtkPrintContext *context, int page, Job *job) {
    job->printer.DrawPage(&job->printout, operation, context, page);
  };
  const auto end = +[](Job *job) { job->printout.OnEndPrinting(); };

  wxPrintData &data = printer.GetPrintDialogData().GetPrintData();
  const auto settings = SettingsOf(data);
  const auto operation = Holding(gtk_print_operation_new());
  gtk_print_settings_set_print_pages(settings.get(), GTK_PRINT_PAGES_ALL);
  gtk_print_operation_set_print_settings(operation.get(), settings.get());
  gtk_print_operation_set_default_page_setup(operation.get(), PageSetupOf(settings.get()).get());
  gtk_print_operation_set_export_filename(operation.get(), data.GetFilename().fn_str());
  g_signal_connect(operation.get(), "begin-print", G_CALLBACK(begin), &job);
  g_signal_connect(operation.get(), "draw-page", G_CALLBACK(draw), &job);
  g_signal_connect_swapped(operation.get(), "end-print", G_CALLBACK(end), &job);
  const auto result = gtk_print_operation_run(operation.get(), GTK_PRINT_OPERATION_ACTION_EXPORT, nullptr, nullptr);
  printout.SetDC(nullptr);
  wxDELETE(job.printer.m_dc);
  const bool isDone = result == GTK_PRINT_OPERATION_RESULT_APPLY;
  wxPrinterBase::sm_lastError = isDone ? wxPRINTER_NO_ERROR : wxPRINTER_ERROR;
  return isDone;
}

NativeDialog::~NativeDialog() {
  if (widget_) Close(GTK_RESPONSE_CANCEL);
}

void NativeDialog::Open() {
  Require(!widget_, "the dialog is already being shown");
  widget_ = GTK_WIDGET(g_object_ref(CreateWidget()));
  gtk_window_set_modal(GTK_WINDOW(widget_), true);
  const wxWindow *frame = wxGetTopLevelParent(parent_);
  if (frame && GTK_IS_WINDOW(frame->m_widget))
    gtk_window_set_transient_for(GTK_WINDOW(widget_), GTK_WINDOW(frame->m_widget));
}

void NativeDialog::Close(int response) {
  GtkWidget *widget = std::exchange(widget_, nullptr);
  g_signal_handlers_disconnect_by_data(widget, this);
  returnCode_ = response == GTK_RESPONSE_OK ? wxID_OK : wxID_CANCEL;
  if (returnCode_ == wxID_OK) ReadChoices(widget);
  gtk_widget_destroy(widget);
  g_object_unref(widget);
  if (const Value onEnd = std::exchange(onEnd_, {})) onEnd.Run();
}

int NativeDialog::ShowModal() {
  Open();
  Close(gtk_dialog_run(GTK_DIALOG(widget_)));
  return returnCode_;
}

void NativeDialog::ShowWithoutLoop(Value onEnd) {
  Open();
  onEnd_ = std::move(onEnd);
  const auto onResponse = +[](NativeDialog *dialog, int response) { dialog->Close(response); };
  g_signal_connect_swapped(widget_, "response", G_CALLBACK(onResponse), this);
  gtk_widget_show(widget_);
}

GtkWidget *PrintDialog::CreateWidget() {
  const auto settings = SettingsOf(GetPrintData());
  GtkPageRange range{data_.GetFromPage() - 1, std::max(data_.GetFromPage(), data_.GetToPage()) - 1};
  if (data_.GetSelection()) {
    gtk_print_settings_set_print_pages(settings.get(), GTK_PRINT_PAGES_SELECTION);
  } else if (data_.GetAllPages() || data_.GetFromPage() < 1) {
    gtk_print_settings_set_print_pages(settings.get(), GTK_PRINT_PAGES_ALL);
  } else {
    gtk_print_settings_set_print_pages(settings.get(), GTK_PRINT_PAGES_RANGES);
    gtk_print_settings_set_page_ranges(settings.get(), &range, 1);
  }
  GtkWidget *widget = gtk_print_unix_dialog_new(_("Print").utf8_str(), nullptr);
  auto *dialog = GTK_PRINT_UNIX_DIALOG(widget);
  // What GTK's own print operation, which does the printing, can do by itself.
  gtk_print_unix_dialog_set_manual_capabilities(
      dialog, GtkPrintCapabilities(GTK_PRINT_CAPABILITY_COPIES | GTK_PRINT_CAPABILITY_COLLATE |
                                   GTK_PRINT_CAPABILITY_GENERATE_PDF));
  gtk_print_unix_dialog_set_support_selection(dialog, data_.GetEnableSelection());
  gtk_print_unix_dialog_set_has_selection(dialog, data_.GetEnableSelection());
  gtk_print_unix_dialog_set_settings(dialog, settings.get());
  gtk_print_unix_dialog_set_page_setup(dialog, PageSetupOf(settings.get()).get());
  return widget;
}

void PrintDialog::ReadChoices(GtkWidget *widget) {
  auto *dialog = GTK_PRINT_UNIX_DIALOG(widget);
  const auto settings = Holding(gtk_print_unix_dialog_get_settings(dialog));
  wxPrintData &printData = GetPrintData();
  Store(printData, settings.get(), gtk_print_unix_dialog_get_page_setup(dialog));
  data_.SetCollate(printData.GetCollate());
  data_.SetNoCopies(printData.GetNoCopies());

  GtkPrinter *printer = gtk_print_unix_dialog_get_selected_printer(dialog);
  const char *uri = gtk_print_settings_get(settings.get(), GTK_PRINT_SETTINGS_OUTPUT_URI);
  data_.SetPrintToFile(printer && gtk_printer_is_virtual(printer));
  gchar *path = uri && data_.GetPrintToFile() ? g_filename_from_uri(uri, nullptr, nullptr) : nullptr;
  printData.SetFilename(wxString(path, *wxConvFileName));
  g_free(path);

  const GtkPrintPages pages = gtk_print_settings_get_print_pages(settings.get());
  int count = 0;
  GtkPageRange *ranges = gtk_print_settings_get_page_ranges(settings.get(), &count);
  const bool isRange = pages == GTK_PRINT_PAGES_RANGES && count > 0;
  data_.SetSelection(pages == GTK_PRINT_PAGES_SELECTION);
  data_.SetAllPages(!isRange && !data_.GetSelection());
  data_.SetFromPage(isRange ? ranges[0].start + 1 : data_.GetMinPage());
  data_.SetToPage(isRange && ranges[0].end >= 0 ? ranges[0].end + 1 : data_.GetMaxPage());
  g_free(ranges);
}

GtkWidget *PageSetupDialog::CreateWidget() {
  const auto settings = SettingsOf(data_.GetPrintData());
  GtkWidget *widget = gtk_page_setup_unix_dialog_new(_("Page Setup").utf8_str(), nullptr);
  gtk_page_setup_unix_dialog_set_print_settings(GTK_PAGE_SETUP_UNIX_DIALOG(widget), settings.get());
  gtk_page_setup_unix_dialog_set_page_setup(GTK_PAGE_SETUP_UNIX_DIALOG(widget), PageSetupOf(settings.get()).get());
  return widget;
}

void PageSetupDialog::ReadChoices(GtkWidget *widget) {
  const auto setup = Holding(gtk_page_setup_unix_dialog_get_page_setup(GTK_PAGE_SETUP_UNIX_DIALOG(widget)));
  Store(data_.GetPrintData(), SettingsOf(data_.GetPrintData()).get(), setup.get());
  if (data_.GetPaperId() != wxPAPER_NONE) return data_.CalculatePaperSizeFromId();
  // A custom paper is the only place where GTK asks for margins.
  const auto millimetres = [&setup](gdouble (*measure)(GtkPageSetup *, GtkUnit)) {
    return wxRound(measure(setup.get(), GTK_UNIT_MM));
  };
  data_.SetMarginTopLeft({millimetres(gtk_page_setup_get_left_margin), millimetres(gtk_page_setup_get_top_margin)});
  data_.SetMarginBottomRight(
      {millimetres(gtk_page_setup_get_right_margin), millimetres(gtk_page_setup_get_bottom_margin)});
  data_.SetPaperSize(wxSize(millimetres(gtk_page_setup_get_paper_width), millimetres(gtk_page_setup_get_paper_height)));
}

}  // namespace wxts::printing
