#include "handler_helper.h"

#include <wx/scopeguard.h>

#include "build.h"
#include "core/drawing/guards.h"
#include "handler.h"
#include "image_lists.h"
#include "placement.h"
#include "standard_objects.h"
#include "values.h"

namespace wxts::xrc {
namespace {

constexpr int mostLevels = 200;

// Whether the text ends in a backslash that escapes nothing. wx would read on past the end.
bool EndsInsideEscape(const wxString &text, wxUniChar mnemonic) {
  size_t i = 0;
  while (i + 1 < text.length()) i += text[i] == '\\' || text[i] == mnemonic ? 2 : 1;
  return i < text.length() && text[i] == '\\';
}

void Pin(Handle handle, bool isPinned) {
  if (Entry *entry = objects::Find(handle)) objects::Pin(*entry, isPinned);
}

// A value that the script returns stays its own, and may go at any time.
wxObject *Secured(wxObject *made) {
  if (!made || objects::FindAt(made)) return made;
  const ClassInfo &type = MostDerivedClass(*made);
  Require(type.copy, "DoCreateResource returned an object that cannot be a resource");
  return objects::Add(type, type.copy(CastObject(*made, type)), Owner::Script).object;
}

}  // namespace

wxObject *HandlerHelper::CreateResource(wxXmlNode *node, wxObject *parent, wxObject *instance) {
  Build &build = *Build::Current();
  if (build.HasFailed()) return nullptr;
  return build.Try<wxObject *>(*node, nullptr, [&] {
    Step step(*m_handler, isStandard_, *node, parent, instance);
    RequireRange(step.depth <= mostLevels,
                 "objects can be nested 200 deep at most; does an object_ref contain itself?");
    const uint64_t start = objects::NextBirth();
    wxObject *made = RunHandler(step);
    // The script may answer with a window that it had before, which a failure must leave alone.
    if (auto *window = dynamic_cast<wxWindow *>(made); window && !isStandard_) {
      if (made == instance || objects::FindOrAdd(*made).birth > start) build.NoteWindow(*window);
    }
    return made && step.Enclosing() ? HandOver(step, *made) : made;
  });
}

wxObject *HandlerHelper::RunHandler(Step &step) {
  wxXmlResourceHandler &handler = *m_handler;
  auto state =
      std::tie(step_, handler.m_node, handler.m_class, handler.m_parent, handler.m_parentAsWindow, handler.m_instance);
  const std::tuple<Step *, wxXmlNode *, wxString, wxObject *, wxWindow *, wxObject *> outerState = state;
  wxON_BLOCK_EXIT0([&] { state = outerState; });
  step_ = &step;
  handler.m_node = &step.node;
  handler.m_class = step.node.GetAttribute("class");
  handler.m_parent = step.parent;
  handler.m_parentAsWindow = step.ParentWindow();
  handler.m_instance = nullptr;

  const bool wantsSubclass = !step.instance && (!isStandard_ || TakesInstance(step));
  if (wantsSubclass) FindSubclass(step);
  // Nothing else refers to the wrapper of a new subclass, which has its fields.
  const Handle subclass = wantsSubclass && step.instance ? objects::FindOrAdd(*step.instance).handle : 0;
  Pin(subclass, true);
  wxON_BLOCK_EXIT2(Pin, subclass, false);
  if (isStandard_) return CreateStandardObject(step);
  handler.m_instance = step.instance;
  return Secured(handler.DoCreateResource());
}

void HandlerHelper::FindSubclass(Step &step) {
  const wxString name = step.node.GetAttribute("subclass");
  if (name.empty() || static_cast<Resource *>(m_handler->GetResource())->GetFlags() & wxXRC_NO_SUBCLASSING) return;
  step.instance = NewSubclass(name);
  step.Hold(step.instance);
  if (!step.instance) ReportError("no XmlSubclassFactory makes \"" + name + "\", so the plain class is used");
}

wxObject *HandlerHelper::CreateResFromNode(wxXmlNode *node, wxObject *parent, wxObject *instance) {
  return node ? Build::Current()->Create(*node, parent, instance) : nullptr;
}

void HandlerHelper::CreateChildren(wxObject *parent, bool thisHandlerOnly) {
  for (wxXmlNode *child = m_handler->GetNode()->GetChildren(); child; child = child->GetNext()) {
    if (IsObjectNode(child)) Build::Current()->Create(*child, parent, nullptr, thisHandlerOnly ? m_handler : nullptr);
  }
}

template <class Result, class Check>
Result HandlerHelper::Checked(Result fallback, Check check) {
  return step_->build.Try(step_->node, fallback, check);
}

wxBitmap HandlerHelper::GetBitmap(const wxXmlNode *node, const wxArtClient &client, wxSize size) {
  return Checked(wxBitmap(1, 1), [&] {
    const wxBitmap bitmap = wxXmlResourceHandlerImpl::GetBitmap(node, client, PictureSize(size));
    if (step_->Is("listitem")) PrepareImageList(*step_, node->GetName(), bitmap);
    return bitmap;
  });
}

wxBitmapBundle HandlerHelper::GetBitmapBundle(const wxXmlNode *node, const wxArtClient &client, wxSize size) {
  return Checked(wxBitmapBundle(wxBitmap(1, 1)), [&] {
    const wxBitmapBundle bundle = wxXmlResourceHandlerImpl::GetBitmapBundle(node, client, PictureSize(size));
    if (bundle.IsOk()) drawing::RequireImageSize(bundle.GetDefaultSize());
    // A book cannot have a gap among its pictures.
    return bundle.IsOk() || !IsPage(*step_) ? bundle : EmptyPicture();
  });
}

wxColour HandlerHelper::GetColour(const wxString &param, const wxColour &fallback) {
  const wxColour colour = wxXmlResourceHandlerImpl::GetColour(param, fallback);
  return colour.IsOk() || !step_->Is("wxColourPickerCtrl") ? colour : fallback;
}

wxCoord HandlerHelper::GetDimension(const wxString &param, wxCoord fallback, wxWindow *window) {
  return Checked(fallback,
                 [&] { return Distance(param, wxXmlResourceHandlerImpl::GetDimension(param, fallback, window)); });
}

float HandlerHelper::GetFloat(const wxString &param, float fallback) {
  const bool isOfFont = m_handler->GetNode() != &step_->node;
  return Checked(fallback,
                 [&] { return Fraction(param, wxXmlResourceHandlerImpl::GetFloat(param, fallback), isOfFont); });
}

wxFont HandlerHelper::GetFont(const wxString &param, wxWindow *parent) {
  return Checked(*wxNORMAL_FONT, [&] {
    RequireKnownEncoding(GetParamNode(param));
    const wxFont font = wxXmlResourceHandlerImpl::GetFont(param, parent);
    if (font.IsOk()) drawing::RequireFontSize(font.GetFractionalPointSize());
    return font;
  });
}

wxImageList *HandlerHelper::GetImageList(const wxString &param) {
  wxImageList *list = wxXmlResourceHandlerImpl::GetImageList(param);
  return list && isStandard_ && GiveImageList(*step_, param, *list) ? nullptr : list;
}

long HandlerHelper::GetLong(const wxString &param, long fallback) {
  const long number = wxXmlResourceHandlerImpl::GetLong(param, fallback);
  if (!isStandard_ || !HasParam(param)) return number;
  return Checked(fallback, [&] { return Number(*step_, param, number); });
}

wxString HandlerHelper::GetNodeText(const wxXmlNode *node, int flags) {
  wxString text = GetNodeContent(node);
  const wxUniChar mnemonic = m_handler->GetResource()->CompareVersion(2, 3, 0, 1) < 0 ? '$' : '_';
  if (flags & wxXRC_TEXT_NO_ESCAPE || !EndsInsideEscape(text, mnemonic)) {
    return wxXmlResourceHandlerImpl::GetNodeText(node, flags);
  }
  wxXmlNode shortened(wxXML_ELEMENT_NODE, node->GetName());
  shortened.AddChild(new wxXmlNode(wxXML_TEXT_NODE, "text", text.RemoveLast()));
  return wxXmlResourceHandlerImpl::GetNodeText(&shortened, flags | wxXRC_TEXT_NO_TRANSLATE) + '\\';
}

wxSize HandlerHelper::GetPairInts(const wxString &param) {
  return Checked(wxDefaultSize, [&] { return Pair(*step_, param, wxXmlResourceHandlerImpl::GetPairInts(param)); });
}

wxPoint HandlerHelper::GetPosition(const wxString &param) {
  return Checked(wxDefaultPosition, [&] {
    const wxPoint point = wxXmlResourceHandlerImpl::GetPosition(param);
    return wxPoint(Distance(param, point.x), Distance(param, point.y));
  });
}

wxSize HandlerHelper::GetSize(const wxString &param, wxWindow *window) {
  return Checked(wxDefaultSize, [&] { return Pair(*step_, param, wxXmlResourceHandlerImpl::GetSize(param, window)); });
}

int HandlerHelper::GetStyle(const wxString &param, int fallback) {
  // wx refuses a style for a bar that it is given, and this one has it already.
  const bool isTaken = step_->Is("wxMenuBar") && m_handler->GetInstance();
  return isTaken ? fallback : wxXmlResourceHandlerImpl::GetStyle(param, fallback);
}

}  // namespace wxts::xrc
