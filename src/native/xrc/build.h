// One call that makes objects from XRC. A failure cannot be thrown through wx's handlers, so it is kept here, nothing
// more is made, and the call throws it at the end.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "resource.h"
#include "runtime/failure.h"

class wxSizer;

namespace wxts::xrc {

class Build;

// One node that a handler is working on.
class Step {
 public:
  Step(wxXmlResourceHandler &handler, bool isStandard, wxXmlNode &node, wxObject *parent, wxObject *instance);
  ~Step();

  // Of any build, or null.
  static Step *Innermost() { return innermost; }
  // Whether this is one of wx's handlers at work on that class.
  bool Is(std::string_view name) const { return isStandard && className == name; }
  // The step whose child this one makes, or null.
  Step *Enclosing() const { return outer && &outer->build == &build ? outer : nullptr; }
  wxWindow *ParentWindow() const { return dynamic_cast<wxWindow *>(parent); }
  // Keeps the object from being deleted until the step ends.
  void Hold(wxObject *object);

  Build &build;
  Step *const outer;
  const int depth;
  wxXmlResourceHandler &handler;
  // Whether the handler is wx's, not the script's.
  const bool isStandard;
  wxXmlNode &node;
  const std::string className;
  wxObject *const parent;
  wxObject *instance;
  // What a sizer's handler has made, since it takes no instance.
  wxSizer *sizer = nullptr;
  // The windows that have been made for it. A book, for one, adds its pages only when it has them all.
  std::vector<const wxWindow *> children;

 private:
  static Step *innermost;
  const size_t usesBefore_;
  const xml::Reading reading_;
};

class Build {
 public:
  // Throws if the build fails, and destroys the windows that it has made.
  static wxObject *Run(Resource &resource, const std::function<wxObject *()> &work);
  // Null outside any.
  static Build *Current() { return current; }

  // With `only`, no other handler is asked.
  wxObject *Create(wxXmlNode &node, wxObject *parent, wxObject *instance, wxXmlResourceHandler *only = nullptr);
  void NoteWindow(wxWindow &window);
  void DestroyWindows();
  bool HasFailed() const { return failure_.has_value(); }

  // What `work` gives. If it throws, the build has failed at that node, and this gives the fallback.
  template <class Result, class Work>
  Result Try(const wxXmlNode &node, Result fallback, Work work) {
    try {
      return work();
    } catch (const Failure &failure) {
      NoteFailure(node, failure);
      return fallback;
    }
  }

 private:
  explicit Build(Resource &resource);
  ~Build();
  void NoteFailure(const wxXmlNode &node, const Failure &failure);
  void RequireResolvable(const wxXmlNode &reference);

  static Build *current;
  Build *const outer_;
  Resource &resource_;
  const Resource::InUse inUse_;
  std::optional<Failure> failure_;
  std::vector<Handle> windows_;
  int references_ = 0;
};

}  // namespace wxts::xrc
