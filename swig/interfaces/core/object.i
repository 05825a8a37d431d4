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
      // This call's own use of it would put the deletion off until idle time.
      ownership::inUse.resize(Call::Current()->UsesOutside());
      ownership::Dispose(entry);
      return true;
    }
  }
};
