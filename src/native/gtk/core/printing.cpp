#include "port/printing.h"

#include <gtk/gtk.h>
#include <gtk/gtkunixprint.h>
#include <wx/filename.h>
#include <wx/gtk/print.h>

#include <utility>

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

GtkWidget *NewWidget(wxPrintDialogData &data) {
  const auto settings = SettingsOf(data.GetPrintData());
  GtkPageRange range{data.GetFromPage() - 1, std::max(data.GetFromPage(), data.GetToPage()) - 1};
  if (data.GetSelection()) {
    gtk_print_settings_set_print_pages(settings.get(), GTK_PRINT_PAGES_SELECTION);
  } else if (data.GetAllPages() || data.GetFromPage() < 1) {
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
  gtk_print_unix_dialog_set_support_selection(dialog, data.GetEnableSelection());
  gtk_print_unix_dialog_set_has_selection(dialog, data.GetEnableSelection());
  gtk_print_unix_dialog_set_settings(dialog, settings.get());
  gtk_print_unix_dialog_set_page_setup(dialog, PageSetupOf(settings.get()).get());
  return widget;
}

void ReadChoices(GtkWidget *widget, wxPrintDialogData &data) {
  auto *dialog = GTK_PRINT_UNIX_DIALOG(widget);
  const auto settings = Holding(gtk_print_unix_dialog_get_settings(dialog));
  wxPrintData &printData = data.GetPrintData();
  Store(printData, settings.get(), gtk_print_unix_dialog_get_page_setup(dialog));
  data.SetCollate(printData.GetCollate());
  data.SetNoCopies(printData.GetNoCopies());

  GtkPrinter *printer = gtk_print_unix_dialog_get_selected_printer(dialog);
  const char *uri = gtk_print_settings_get(settings.get(), GTK_PRINT_SETTINGS_OUTPUT_URI);
  data.SetPrintToFile(printer && gtk_printer_is_virtual(printer));
  gchar *path = uri && data.GetPrintToFile() ? g_filename_from_uri(uri, nullptr, nullptr) : nullptr;
  printData.SetFilename(wxString(path, *wxConvFileName));
  g_free(path);

  const GtkPrintPages pages = gtk_print_settings_get_print_pages(settings.get());
  int count = 0;
  GtkPageRange *ranges = gtk_print_settings_get_page_ranges(settings.get(), &count);
  const bool isRange = pages == GTK_PRINT_PAGES_RANGES && count > 0;
  data.SetSelection(pages == GTK_PRINT_PAGES_SELECTION);
  data.SetAllPages(!isRange && !data.GetSelection());
  data.SetFromPage(isRange ? ranges[0].start + 1 : data.GetMinPage());
  data.SetToPage(isRange && ranges[0].end >= 0 ? ranges[0].end + 1 : data.GetMaxPage());
  g_free(ranges);
}

GtkWidget *NewWidget(wxPageSetupDialogData &data) {
  const auto settings = SettingsOf(data.GetPrintData());
  GtkWidget *widget = gtk_page_setup_unix_dialog_new(_("Page Setup").utf8_str(), nullptr);
  gtk_page_setup_unix_dialog_set_print_settings(GTK_PAGE_SETUP_UNIX_DIALOG(widget), settings.get());
  gtk_page_setup_unix_dialog_set_page_setup(GTK_PAGE_SETUP_UNIX_DIALOG(widget), PageSetupOf(settings.get()).get());
  return widget;
}

void ReadChoices(GtkWidget *widget, wxPageSetupDialogData &data) {
  const auto setup = Holding(gtk_page_setup_unix_dialog_get_page_setup(GTK_PAGE_SETUP_UNIX_DIALOG(widget)));
  Store(data.GetPrintData(), SettingsOf(data.GetPrintData()).get(), setup.get());
  if (data.GetPaperId() != wxPAPER_NONE) return data.CalculatePaperSizeFromId();
  // A custom paper is the only place where GTK asks for margins.
  const auto millimetres = [&setup](gdouble (*measure)(GtkPageSetup *, GtkUnit)) {
    return wxRound(measure(setup.get(), GTK_UNIT_MM));
  };
  data.SetMarginTopLeft({millimetres(gtk_page_setup_get_left_margin), millimetres(gtk_page_setup_get_top_margin)});
  data.SetMarginBottomRight(
      {millimetres(gtk_page_setup_get_right_margin), millimetres(gtk_page_setup_get_bottom_margin)});
  data.SetPaperSize(wxSize(millimetres(gtk_page_setup_get_paper_width), millimetres(gtk_page_setup_get_paper_height)));
}

template <class Data>
class UnixPrompt final : public Prompt {
 public:
  UnixPrompt(wxWindow *parent, Data &data) : data_(data), widget_(GTK_WIDGET(g_object_ref(NewWidget(data)))) {
    gtk_window_set_modal(GTK_WINDOW(widget_), true);
    const wxWindow *frame = wxGetTopLevelParent(parent);
    if (frame && GTK_IS_WINDOW(frame->m_widget))
      gtk_window_set_transient_for(GTK_WINDOW(widget_), GTK_WINDOW(frame->m_widget));
  }

  ~UnixPrompt() override {
    g_signal_handlers_disconnect_by_data(widget_, this);
    gtk_widget_destroy(widget_);
    g_object_unref(widget_);
  }

  bool Run() override { return Conclude(gtk_dialog_run(GTK_DIALOG(widget_))); }

  void Show(std::function<void(bool)> onAnswer) override {
    onAnswer_ = std::move(onAnswer);
    g_signal_connect_swapped(widget_, "response", G_CALLBACK(OnResponse), this);
    gtk_widget_show(widget_);
  }

 private:
  static void OnResponse(UnixPrompt *prompt, int response) {
    g_signal_handlers_disconnect_by_data(prompt->widget_, prompt);
    std::exchange(prompt->onAnswer_, {})(prompt->Conclude(response));
  }

  bool Conclude(int response) {
    if (response == GTK_RESPONSE_OK) ReadChoices(widget_, data_);
    return response == GTK_RESPONSE_OK;
  }

  Data &data_;
  GtkWidget *const widget_;
  std::function<void(bool)> onAnswer_;
};

}  // namespace

// wxGTK ignores the file name in print data; this hands it to the "Print to File" printer.
void ApplyFilename(wxPrintData &data) {
  if (data.GetFilename().empty()) return;
  wxFileName file(data.GetFilename());
  file.MakeAbsolute();
  GtkPrintSettings *settings = NativeOf(data).GetPrintConfig();
  gchar *uri = g_filename_to_uri(file.GetFullPath().fn_str(), nullptr, nullptr);
  gtk_print_settings_set(settings, GTK_PRINT_SETTINGS_OUTPUT_URI, uri);
  g_free(uri);
}

bool RunJob(wxPrinter &printer, wxWindow *parent, wxPrintout &printout, bool prompt) {
  return printer.Print(parent, &printout, prompt);
}

// Without its dialog GTK never chooses that printer, and would use the default one instead.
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

std::unique_ptr<Prompt> NewPrompt(wxWindow *parent, wxPrintDialogData &data) {
  return std::make_unique<UnixPrompt<wxPrintDialogData>>(parent, data);
}

std::unique_ptr<Prompt> NewPrompt(wxWindow *parent, wxPageSetupDialogData &data) {
  return std::make_unique<UnixPrompt<wxPageSetupDialogData>>(parent, data);
}

}  // namespace wxts::printing
