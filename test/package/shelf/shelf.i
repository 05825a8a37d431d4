// A module for new-module.test.js, with the kinds of object that grids and data views have.
%{
#include <wx/any.h>
#include <wx/variant.h>

struct wxShelfItem : wxRefCounter {
  static inline int living = 0;
  wxShelfItem() { living++; }
  ~wxShelfItem() override { living--; }
  virtual wxVariant Describe(const wxVariant &) { return "item"; }
};

struct wxShelfBook : wxShelfItem {};

struct wxShelf {
  ~wxShelf() { Put(nullptr); }
  void Put(wxShelfItem *given) {
    if (wxShelfItem *old = std::exchange(item, given)) old->DecRef();
  }
  void Share(wxShelfItem *given) {
    given->IncRef();
    Put(given);
  }
  void PutBook() { Put(new wxShelfBook); }
  wxShelfItem *Peek() const { return item; }
  wxShelfItem *Get() const {
    if (item) item->IncRef();
    return item;
  }
  wxVariant Ask(const wxVariant &question) const { return item->Describe(question); }

  wxShelfItem *item = nullptr;
};
%}

%number(wxSHELF_WIDTH, 80)

%doc(wxShelfItem, "A reference-counted object.")
%manual(wxShelfItem, none)
class wxShelfItem {
public:
  wxShelfItem();
  virtual wxVariant Describe(const wxVariant &question);
};

%doc(wxShelfBook, "One that only C++ makes.")
%manual(wxShelfBook, none)
class wxShelfBook : public wxShelfItem {};

%doc(wxShelf, "Holds a reference.")
%manual(wxShelf, none)
class wxShelf {
public:
  wxShelf();
  void Put(AdoptedOrNull<wxShelfItem> item);
  void Share(wxShelfItem *item);
  void PutBook();
  wxShelfItem *Peek() const;
  OwnedOrNull<wxShelfItem> Get() const;
  wxVariant Ask(const wxVariant &question) const;
  %extend {
    void Refuse(Adopted<wxShelfItem> item) { Require(false, "refused"); }
  }
};

%inline %{
static int CountItems() { return wxShelfItem::living; }
static wxVariant ThroughVariant(const wxVariant &value) { return value; }
static wxAny ThroughAny(const wxAny &value) { return value; }
static wxString TypeOfVariant(const wxVariant &value) { return value.GetType(); }
static bool AreEqualVariants(const wxVariant &first, const wxVariant &second) { return first == second; }
static wxVariant ListOf(const wxVariant &first, const wxVariant &second) {
  wxVariant list;
  list.NullList();
  list.Append(first);
  list.Append(second);
  return list;
}
static wxVariant PointerVariant() { return wxVariant(static_cast<void *>(&wxShelfItem::living)); }
%}
