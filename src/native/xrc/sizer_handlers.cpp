#include "sizer_handlers.h"

#include <wx/button.h>
#include <wx/statbox.h>

#include "build.h"
#include "core/sizers/static_box_sizer.h"
#include "runtime/making.h"

namespace wxts::xrc {
namespace {

// It is wx's while it is filled.
wxSizer *Take(Step &step, wxObject *sizer) {
  if (!sizer) return nullptr;
  step.Hold(sizer);
  ownership::Set(objects::FindOrAdd(*sizer), Owner::Wx);
  return step.sizer = static_cast<wxSizer *>(sizer);
}

}  // namespace

wxSizer *SizerHandler::DoCreateSizer(const wxString &) {
  Step &step = *Step::Innermost();
  return step.build.Try<wxSizer *>(step.node, nullptr, [&] { return Take(step, NewSizer(step)); });
}

// wx would not see that a reference is to a sizer, and would give that both to the window and to the outer sizer.
bool SizerHandler::IsSizerNode(wxXmlNode *node) const {
  for (int hops = 0; hops < 2 && node && node->GetName() == "object_ref" && !node->HasAttribute("class"); hops++) {
    node = const_cast<wxXmlNode *>(m_resource->GetResourceNode(node->GetAttribute("ref")));
  }
  return node && wxSizerXmlHandler::IsSizerNode(node);
}

wxObject *SizerHandler::NewSizer(Step &step) {
  if (step.Is("wxGridSizer") || step.Is("wxFlexGridSizer")) return NewGrid(step);
  if (step.Is("wxGridBagSizer"))
    return making::New("GridBagSizer", {long{GetDimension("vgap")}, long{GetDimension("hgap")}});
  const long orientation = GetStyle("orient", wxHORIZONTAL);
  if (step.Is("wxWrapSizer")) return making::New("WrapSizer", {orientation, long{GetStyle("flag")}});
  if (step.Is("wxBoxSizer")) return making::New("BoxSizer", {orientation});
  wxStaticBox *box = NewBox(step);
  return box ? making::New("StaticBoxSizer", {box, orientation}) : nullptr;
}

wxObject *SizerHandler::NewGrid(const Step &step) {
  const long rows = GetLong("rows"), columns = GetLong("cols");
  long long items = 0;
  for (const wxXmlNode *child = m_node->GetChildren(); child; child = child->GetNext()) items += IsObjectNode(child);
  if (rows > 0 && columns > 0 && items > 1LL * rows * columns) {
    ReportError(
        wxString::Format("a grid of %ld rows and %ld columns has no room for %lld items", rows, columns, items));
    return nullptr;
  }
  return making::New(step.className.substr(2), {rows, columns, long{GetDimension("vgap")}, long{GetDimension("hgap")}});
}

wxStaticBox *SizerHandler::NewBox(Step &step) {
  const wxString label = GetText("label");
  wxWindow *labelWindow = nullptr;
  if (const wxXmlNode *holder = GetParamNode("windowlabel")) {
    wxXmlNode *only = holder->GetChildren();
    if (label.empty() && IsObjectNode(only) && !only->GetNext() && !IsSizerNode(only)) {
      labelWindow = dynamic_cast<wxWindow *>(CreateResFromNode(only, m_parent));
    }
    if (!labelWindow) {
      ReportError("a <windowlabel> needs just one window, and takes the place of the <label>");
      return nullptr;
    }
  }
  auto *box = static_cast<wxStaticBox *>(making::New("StaticBox"));
  step.Hold(box);
  making::BeginCreation(*box);
  step.children.push_back(box);
  if (labelWindow) {
    box->Create(m_parentAsWindow, GetID(), labelWindow, wxDefaultPosition, wxDefaultSize, 0, GetName());
  } else {
    box->Create(m_parentAsWindow, GetID(), label, wxDefaultPosition, wxDefaultSize, 0, GetName());
  }
  step.build.NoteWindow(*box);
  return box;
}

bool ButtonSizerHandler::CanHandle(wxXmlNode *node) {
  const Step *step = Step::Innermost();
  const bool isInside = step && step->Is("wxStdDialogButtonSizer");
  return IsOfClass(node, isInside ? "button" : "wxStdDialogButtonSizer");
}

wxObject *ButtonSizerHandler::DoCreateResource() {
  Step &step = *Step::Innermost();
  if (step.Is("button")) return AddButton(step);
  return step.build.Try<wxObject *>(step.node, nullptr, [&] {
    auto *sizer = static_cast<wxStdDialogButtonSizer *>(Take(step, making::New("StdDialogButtonSizer")));
    CreateChildren(m_parent, true);
    sizers::PrepareButtons(*sizer);
    sizer->Realize();
    return sizer;
  });
}

wxObject *ButtonSizerHandler::AddButton(const Step &step) {
  wxXmlNode *child = m_node->GetChildren();
  while (child && !IsObjectNode(child)) child = child->GetNext();
  auto *button = dynamic_cast<wxButton *>(CreateResFromNode(child, m_parent));
  if (button) {
    static_cast<wxStdDialogButtonSizer *>(step.outer->sizer)->AddButton(button);
  } else {
    ReportError("a \"button\" must have a wxButton inside it");
  }
  return button;
}

}  // namespace wxts::xrc
