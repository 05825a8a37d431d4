// Generated from swig/interfaces/core/object.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
static wxString wxObject_GetClassName(wxObject const *self){ return self->GetClassInfo()->GetClassName(); }
static bool wxObject_Destroy(wxObject *self){
      Entry &entry = *Call::Current()->Self();
      Require(entry.owner == Owner::Script, "wx owns this object; remove it from its owner first");
      // This call's own use of it would put the deletion off until idle time.
      ownership::inUse.resize(Call::Current()->UsesOutside());
      ownership::Dispose(entry);
      return true;
    }

static void _wrap_wxObject_IsSameAs([[maybe_unused]] Call &args) {
  wxObject *arg1 = (wxObject *) 0 ;
  wxObject *arg2 = 0 ;
  Referent< wxObject > referent2 ;
  arg1 = args.ReadSelf<wxObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxObject const *)arg1)->IsSameAs((wxObject const &)*arg2);
  args.Write(result);
}

static void _wrap_wxObject_GetClassName([[maybe_unused]] Call &args) {
  wxObject *arg1 = (wxObject *) 0 ;
  arg1 = args.ReadSelf<wxObject>();
  wxString result = wxObject_GetClassName((wxObject const *)arg1);
  args.Write(result);
}

static void _wrap_wxObject_Destroy([[maybe_unused]] Call &args) {
  wxObject *arg1 = (wxObject *) 0 ;
  arg1 = args.ReadSelf<wxObject>();
  bool result = (bool)wxObject_Destroy(arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"Object.IsSameAs#0", _wrap_wxObject_IsSameAs},
  {"Object.GetClassName#0", _wrap_wxObject_GetClassName},
  {"Object.Destroy#0", _wrap_wxObject_Destroy},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxObject>("Object");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("object", wrappers, DescribeClasses, ListConstants);
