// What ties an AtkObject to the script's answers: that of a window's widget, or that of an element drawn in it.
#pragma once

#include <atk/atk.h>
#include <wx/tracker.h>

#include <map>
#include <optional>
#include <string>

#include "port/accessible.h"
#include "runtime/ownership.h"

namespace wxts::accessibility {

class Subject;

struct Node {
  // Null once the window has gone, which an element may outlast.
  Subject *subject;
  int id;
  // ATK lends its callers these.
  std::string name{}, description{}, action{};
  std::map<AtkStateType, bool> announcedStates{};

  static Node &Of(gpointer object);

  // Whether the script has an accessible that answers `question` with wxACC_OK.
  template <class Question>
  bool Ask(Question question) const;

  template <class T>
  std::optional<T> Get(wxAccStatus (wxAccessible::*getter)(int, T *)) const {
    T answer{};
    if (!Ask([&](wxAccessible &accessible) { return (accessible.*getter)(id, &answer); })) return std::nullopt;
    return answer;
  }
};

// A window that has been given an accessible. It ends with the window.
class Subject final : wxTrackerNode {
 public:
  static Subject *Find(const wxWindow &window);
  static Subject &Of(wxWindow &window);

  // Empty unless the script describes elements, which then take the place of the widget's own children.
  std::optional<int> CountElements() const;
  // The window's own object for 0, and null for an id that no element has.
  AtkObject *ObjectWith(int id);
  // Tells the screen reader that the elements which it knows are gone, and that there are others.
  void RenewElements();

  wxWindow &window;
  AtkObject *const root;
  wxAccessible *accessible = nullptr;
  // The element that was last announced as having the focus.
  int focusedId = 0;

 private:
  Subject(wxWindow &described, AtkObject *object);
  void DropElements();
  void OnObjectDestroy() override;

  std::map<int, AtkObject *> elements_;
};

template <class Question>
bool Node::Ask(Question question) const {
  if (!subject || !subject->accessible || subject->window.IsBeingDeleted()) return false;
  // So that a loop which the override nests does not delete it.
  const ownership::Use window(objects::FindOrAdd(subject->window).handle);
  return question(*subject->accessible) == wxACC_OK;
}

// A subclass of `base` that asks the script first. Its instances must have a Node.
GType AskingType(GType base);

}  // namespace wxts::accessibility
