// The root of wx's classes.

%doc(wxObject, "The root of most of wx's classes.")
%properties(wxObject, "ClassName")
class wxObject {
public:
  %headless(GetClassName)
  %headless(IsSameAs)
  %headless(Destroy)
  %early(GetClassName)
  bool IsSameAs(const wxObject &obj) const;
  %extend {
    wxString GetClassName() const { return $self->GetClassInfo()->GetClassName(); }
    bool Destroy() {
      Entry &entry = *Call::Current()->Self();
      Require(entry.owner == Owner::Script, "wx owns this object; remove it from its owner first");
      ownership::Dispose(entry);
      return true;
    }
  }
};
