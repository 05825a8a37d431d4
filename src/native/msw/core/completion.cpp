// Windows asks for completions on a thread of its own, where no script can run. So they are collected after each key.
#include "port/completion.h"

#include <wx/textctrl.h>

#include <memory>
#include <mutex>
#include <vector>

namespace wxts {
namespace {

// A completer may never come to an end.
constexpr size_t mostCompletions = 100'000;

struct Completions {
  std::mutex mutex;
  std::vector<std::wstring> texts;
};

// What wx gets, and may delete on either thread.
class Reader final : public wxTextCompleter {
 public:
  explicit Reader(std::shared_ptr<Completions> source) : source_(std::move(source)) {}

  bool Start(const wxString &) override {
    const std::lock_guard lock(source_->mutex);
    left_.assign(source_->texts.rbegin(), source_->texts.rend());
    return !left_.empty();
  }

  wxString GetNext() override {
    if (left_.empty()) return {};
    const wxString next = left_.back();
    left_.pop_back();
    return next;
  }

 private:
  std::shared_ptr<Completions> source_;
  std::vector<std::wstring> left_;
};

// A handler of the field's, and so deleted with it.
struct Collector {
  wxTextEntry *entry;
  std::shared_ptr<wxTextCompleter> completer;
  std::weak_ptr<Completions> target;

  void operator()(wxKeyEvent &event) {
    event.Skip();
    const std::shared_ptr<Completions> completions = target.lock();
    // Another completer has taken its place.
    if (!completions) return completer.reset();
    // What is selected is a completion that has been offered, and not typed.
    long from, to;
    entry->GetSelection(&from, &to);
    const std::shared_ptr<wxTextCompleter> asked = completer;
    std::vector<std::wstring> texts;
    if (asked->Start(entry->GetRange(0, from == to ? entry->GetLastPosition() : from))) {
      for (wxString text; texts.size() < mostCompletions && !(text = asked->GetNext()).empty();) {
        texts.push_back(text.ToStdWstring());
      }
    }
    const std::lock_guard lock(completions->mutex);
    completions->texts = std::move(texts);
  }
};

// A composite control has its field inside it.
wxWindow &FieldOf(wxTextEntry &entry) {
  wxWindow &window = *entry.GetEditableWindow();
  for (wxWindow *child : window.GetChildren()) {
    if (dynamic_cast<wxTextCtrl *>(child)) return *child;
  }
  return window;
}

}  // namespace

bool SetCompleter(wxTextEntry &entry, wxTextCompleter *completer) {
  if (!completer) return entry.AutoComplete(completer);
  std::shared_ptr<wxTextCompleter> owned(completer);
  const auto completions = std::make_shared<Completions>();
  if (!entry.AutoComplete(new Reader(completions))) return false;
  // The newest handler runs first, so this one does before wx's tells Windows to ask.
  FieldOf(entry).Bind(wxEVT_AFTER_CHAR, Collector{&entry, std::move(owned), completions});
  return true;
}

}  // namespace wxts
