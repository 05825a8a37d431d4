// What every control with a list of strings shares.
%{
#include <wx/ctrlsub.h>
%}

%doc(wxItemContainerImmutable, "The methods of every control that offers a choice among strings.")
%properties(wxItemContainerImmutable, "Count Selection StringSelection Strings")
class wxItemContainerImmutable {
public:
  unsigned int GetCount() const;
  bool IsEmpty() const;
  wxString GetString(unsigned int n) const;
  wxArrayString GetStrings() const;
  void SetString(unsigned int n, const wxString &string);
  int FindString(const wxString &string, bool caseSensitive = false) const;
  void SetSelection(int n);
  int GetSelection() const;
  bool SetStringSelection(const wxString &string);
  wxString GetStringSelection() const;
  void Select(int n);
};

%doc(wxItemContainer, "The methods of the controls whose strings can be added and removed. Each may carry any value.")
%properties(wxItemContainer, "Items")
class wxItemContainer : public wxItemContainerImmutable {
public:
  int Append(const wxString &item);
  int Append(const wxArrayString &items);
  void Clear();
  void Delete(unsigned int n);
  bool HasClientData() const;
  bool HasClientObjectData() const;
  bool HasClientUntypedData() const;
  int Insert(const wxString &item, unsigned int pos);
  int Insert(const wxArrayString &items, unsigned int pos);
  void Set(const wxArrayString &items);
  %extend {
    int Append(const wxString &item, const Value &clientData) {
      return $self->Append(item, Hold<wxClientData>(clientData));
    }
    int Insert(const wxString &item, unsigned int pos, const Value &clientData) {
      RequireIndex("pos", pos, $self->GetCount() + 1);
      return $self->Insert(item, pos, Hold<wxClientData>(clientData));
    }
    void AppendItems(const wxArrayString &items) { $self->Append(items); }
    wxArrayString GetItems() const { return $self->GetStrings(); }
    void SetItems(const wxArrayString &items) { $self->Set(items); }
  }

  %index(unsigned int n, self->GetCount())
  %define %item_data(NAME)
    Value Get##NAME(unsigned int n) const {
      return $self->HasClientObjectData() ? HeldBy($self->GetClientObject(n)) : Value();
    }
    void Set##NAME(unsigned int n, const Value &data) { $self->SetClientObject(n, Hold<wxClientData>(data)); }
  %enddef
  %extend {
    %item_data(ClientData)
    %item_data(ClientObject)
    Value DetachClientObject(unsigned int n) {
      if (!$self->HasClientObjectData()) return Value();
      return HeldBy(std::unique_ptr<wxClientData>($self->DetachClientObject(n)).get());
    }
  }
  %end_index(unsigned int n)
};

%doc(wxControlWithItems, "The base of choices, combo boxes and list boxes.")
class wxControlWithItems : public wxControl, public wxItemContainer {
public:
};
