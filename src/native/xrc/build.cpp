#include "build.h"

#include <wx/statbox.h>

#include <algorithm>

#include "core/windows/holders.h"
#include "core/windows/windows.h"
#include "runtime/contents.h"

namespace wxts::xrc {
namespace {

// A few references to references can stand for millions of windows.
constexpr int mostReferences = 10000;

bool IsReference(const wxXmlNode *node) { return node && node->GetName() == "object_ref"; }

// wx's handlers go on using these.
bool RefuseUnfinished(wxWindow &window) {
  for (const Step *step = Step::Innermost(); step; step = step->outer) {
    const auto &children = step->children;
    Require(!step->isStandard || (step->instance != &window && !std::count(children.begin(), children.end(), &window)),
            "XRC is still making the window or its parent; do this afterwards, with wx.CallAfter");
  }
  return false;
}

// Only XRC can make a box that has a window for its label.
void TakeLabel(wxStaticBox &box, wxWindow &window) {
  if (box.m_labelWin == &window) box.m_labelWin = nullptr;
}

const SetUp setUp([] {
  holders::takeAwayOtherwise.Add(RefuseUnfinished);
  holders::AddHolder<wxStaticBox, TakeLabel>();
});

}  // namespace

Step *Step::innermost = nullptr;

Step::Step(wxXmlResourceHandler &handler, bool isStandard, wxXmlNode &node, wxObject *parent, wxObject *instance)
    : build(*Build::Current()),
      outer(std::exchange(innermost, this)),
      depth(outer ? outer->depth + 1 : 1),
      handler(handler),
      isStandard(isStandard),
      node(node),
      className(node.GetAttribute("class").utf8_string()),
      parent(parent),
      instance(instance),
      usesBefore_(ownership::inUse.size() + 1),
      reading_(node) {
  Hold(parent);
  Hold(instance);
}

Step::~Step() {
  // The one use that is left is that of `reading_`.
  ownership::inUse.resize(usesBefore_);
  innermost = outer;
}

void Step::Hold(wxObject *object) {
  if (object) ownership::inUse.push_back(objects::FindOrAdd(*object).handle);
}

Build *Build::current = nullptr;

Build::Build(Resource &resource) : outer_(std::exchange(current, this)), resource_(resource), inUse_(resource) {}

Build::~Build() { current = outer_; }

wxObject *Build::Run(Resource &resource, const std::function<wxObject *()> &work) {
  LetWxReadArchives();
  Build build(resource);
  wxObject *made = work();
  if (!build.failure_) return made;
  build.DestroyWindows();
  throw *build.failure_;
}

wxObject *Build::Create(wxXmlNode &node, wxObject *parent, wxObject *instance, wxXmlResourceHandler *only) {
  if (failure_) return nullptr;
  return Try<wxObject *>(node, nullptr, [&] {
    if (IsReference(&node)) RequireResolvable(node);
    const xml::Reading reading(node);
    return resource_.CreateResFromNode(&node, parent, instance, only);
  });
}

// wx follows references by recursion, with no handler in between. Where it merges one into another, the result
// refers to that other again.
void Build::RequireResolvable(const wxXmlNode &reference) {
  RequireRange(++references_ <= mostReferences, "one resource can use 10000 object_refs at most");
  const wxXmlNode *node = &reference;
  for (int hops = 0;; hops++) {
    const wxXmlNode *target = resource_.wxXmlResource::GetResourceNode(node->GetAttribute("ref"));
    if (!IsReference(target)) return;
    const bool isBare = node->GetAttributes() && !node->GetAttributes()->GetNext() && !node->GetChildren();
    Require(isBare && hops == 0, "an object_ref that has a name or properties cannot refer to another object_ref");
    node = target;
  }
}

void Build::NoteWindow(wxWindow &window) { windows_.push_back(objects::FindOrAdd(window).handle); }

void Build::NoteFailure(const wxXmlNode &node, const Failure &failure) {
  if (!failure_) failure_ = {failure.kind, resource_.Describe(node).utf8_string() + ": " + failure.message};
}

// Parents were noted after their children.
void Build::DestroyWindows() {
  for (auto handle = windows_.rbegin(); handle != windows_.rend(); ++handle) {
    const Entry *entry = objects::Find(*handle);
    if (!entry || entry->awaitsDeletion) continue;
    try {
      windows::Destroy(*static_cast<wxWindow *>(entry->object));
    } catch (const Failure &) {
      // Its holder cannot let go now, so it stays until its parent goes.
    }
  }
}

}  // namespace wxts::xrc
