#include "held_events.h"

#include <wx/eventfilter.h>
#include <wx/listbox.h>
#include <wx/notebook.h>
#include <wx/weakref.h>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "runtime/events.h"

namespace wxts {
namespace {

// An earlier event's handler may have removed it.
bool HasLostRow(const wxWindow &source, const wxCommandEvent &event) {
  const auto *list = dynamic_cast<const wxListBox *>(&source);
  return list && event.GetInt() >= static_cast<int>(list->GetCount());
}

// Holds a widget's events back for as long as it lives.
class HeldEvents final : wxEventFilter {
 public:
  explicit HeldEvents(GtkWidget *widget) : widget_(widget) { wxEvtHandler::AddFilter(this); }

  ~HeldEvents() override {
    wxEvtHandler::RemoveFilter(this);
    for (const auto &event : events_) {
      if (source_ && !HasLostRow(*source_, *event)) source_->HandleWindowEvent(*event);
    }
  }

 private:
  int FilterEvent(wxEvent &event) override {
    const wxEventType type = event.GetEventType();
    const bool isHeld = type == wxEVT_NOTEBOOK_PAGE_CHANGED || type == wxEVT_LISTBOX || type == wxEVT_LISTBOX_DCLICK ||
                        type == wxEVT_CHECKLISTBOX;
    const Entry *entry = isHeld && event.IsCommandEvent() ? events::Verify(event.GetEventObject(), nullptr) : nullptr;
    auto *source = entry ? dynamic_cast<wxWindow *>(entry->object) : nullptr;
    if (!source || source->GetConnectWidget() != widget_) return Event_Skip;
    source_ = source;
    events_.emplace_back(static_cast<wxCommandEvent *>(event.Clone()));
    return Event_Processed;
  }

  GtkWidget *widget_;
  wxWeakRef<wxWindow> source_;
  std::vector<std::unique_ptr<wxCommandEvent>> events_;
};

auto &busyWidgets = *new std::vector<GtkWidget *>;

struct Busy {
  explicit Busy(GtkWidget *widget) { busyWidgets.push_back(widget); }
  ~Busy() { busyWidgets.pop_back(); }
};

// GTK's own methods, which those below stand in for.
gboolean (*pressNotebook)(GtkWidget *, GdkEventButton *) = nullptr;
gboolean (*pressList)(GtkWidget *, GdkEventButton *) = nullptr;
gboolean (*typeInList)(GtkWidget *, GdkEventKey *) = nullptr;
void (*switchPage)(GtkNotebook *, GtkWidget *, guint) = nullptr;

template <auto &original, class Event>
gboolean Holding(GtkWidget *widget, Event *event) {
  const HeldEvents held(widget);
  const Busy busy(widget);
  return original(widget, event);
}

// A press on an arrow starts a timer that only a release or an unmapping stops, and a handler may have hidden the book.
gboolean PressNotebook(GtkWidget *widget, GdkEventButton *event) {
  const gboolean handled = Holding<pressNotebook>(widget, event);
  if (!gtk_widget_get_mapped(widget)) GTK_WIDGET_GET_CLASS(widget)->grab_notify(widget, false);
  return handled;
}

void SwitchPage(GtkNotebook *notebook, GtkWidget *page, guint index) {
  const Busy busy(GTK_WIDGET(notebook));
  switchPage(notebook, page, index);
}

// Not at start-up, where most programs would pay for classes that they never use.
gboolean OnRealize(GSignalInvocationHint *, guint, const GValue *arguments, gpointer) {
  gpointer widget = g_value_get_object(arguments);
  GtkWidgetClass *type = GTK_WIDGET_GET_CLASS(widget);
  if (!switchPage && G_OBJECT_TYPE(widget) == GTK_TYPE_NOTEBOOK) {
    switchPage = std::exchange(GTK_NOTEBOOK_CLASS(type)->switch_page, SwitchPage);
    pressNotebook = std::exchange(type->button_press_event, PressNotebook);
  }
  if (!pressList && G_OBJECT_TYPE(widget) == GTK_TYPE_TREE_VIEW) {
    pressList = std::exchange(type->button_press_event, Holding<pressList, GdkEventButton>);
    typeInList = std::exchange(type->key_press_event, Holding<typeInList, GdkEventKey>);
  }
  return true;
}

}  // namespace

void HoldEventsDuringInput() {
  g_signal_add_emission_hook(g_signal_lookup("realize", GTK_TYPE_WIDGET), 0, OnRealize, nullptr, nullptr);
}

bool IsBusy(GtkWidget *widget) { return std::count(busyWidgets.begin(), busyWidgets.end(), widget) > 0; }

}  // namespace wxts
