#include "handler.h"

#include "build.h"
#include "handler_helper.h"

namespace wxts::xrc {
namespace {

auto &factories = *new std::vector<wxXmlSubclassFactory *>;

// Lets the script reach a node that wx is working on. For an object_ref that may be a copy, which ends with this.
class Loan {
 public:
  Loan(const wxXmlResource *resource, const wxXmlNode &node) {
    const wxXmlNode &top = xml::TopOf(node);
    if (!xml::EntryOf(&top)) {
      if (wxXmlDocument *document = static_cast<const Resource *>(resource)->DocumentOf(top)) {
        xml::Expose(&top, *document);
      } else {
        copy_ = objects::Add(ClassOf<wxXmlNode>(), const_cast<wxXmlNode *>(&top), Owner::Lent).handle;
      }
    }
    xml::Expose(&node);
    reading_.emplace(node);
  }
  ~Loan() { xml::Forget(objects::Find(copy_)); }

 private:
  Handle copy_ = 0;
  std::optional<xml::Reading> reading_;
};

// Bitmaps and the like are not in the table by address, so nothing would keep a pointer to one valid.
void RequireIdentity(const wxObject *object) {
  Require(!object || objects::FindAt(object), "a parent or an instance cannot be a mere value, such as a bitmap");
}

}  // namespace

Handler::Handler() { SetImpl(new HandlerHelper(*this, false)); }

bool Handler::CanHandle(wxXmlNode *node) {
  const Loan loan(m_resource, *node);
  return Accepts(node);
}

wxObject *Handler::DoCreateResource() {
  const Loan loan(m_resource, *m_node);
  return Make();
}

void Handler::RequireNode() const { Require(m_node, "the handler has a node only during DoCreateResource"); }

void Handler::RequireResource() const { Require(m_resource, "the handler has not been added to an XmlResource"); }

wxObject *Handler::Creating(wxXmlNode *node, wxObject *parent, wxObject *instance,
                            const std::function<wxObject *()> &work) {
  RequireResource();
  RequireIdentity(parent);
  RequireIdentity(instance);
  const xml::Reading reading(node ? *node : *m_node);
  const Step *step = Step::Innermost();
  const bool isCalled = step && &step->handler == this && &step->build == Build::Current();
  return isCalled ? work() : Build::Run(*static_cast<Resource *>(m_resource), work);
}

void AddSubclassFactory(wxXmlSubclassFactory &factory) { factories.push_back(&factory); }

wxObject *NewSubclass(const wxString &name) {
  // By index, since a factory may add another.
  for (size_t i = 0; i < factories.size(); i++) {
    wxObject *made = factories[i]->Create(name);
    RequireIdentity(made);
    if (made) return made;
  }
  return nullptr;
}

}  // namespace wxts::xrc
