#include "addons.h"

#include <wx/module.h>

#include <algorithm>
#include <cstring>

namespace wxts::addons {
namespace {

auto &installed = *new std::vector<const WrapperFile *>;

// wx starts each library's own modules with the App, and never hears of a library that is loaded after that.
void StartNewWxModules() {
  const wxModuleList &known = wxModule::ms_modules;
  if (known.empty()) return;
  std::vector<wxModule *> added;
  for (const wxClassInfo *type = wxClassInfo::GetFirst(); type; type = type->GetNext()) {
    if (!type->IsDynamic() || !type->IsKindOf(wxCLASSINFO(wxModule))) continue;
    const auto isOfType = [type](const wxModule *module) { return module->GetClassInfo() == type; };
    if (std::none_of(known.begin(), known.end(), isOfType))
      added.push_back(static_cast<wxModule *>(type->CreateObject()));
  }
  for (wxModule *module : added) wxModule::RegisterModule(module);
  wxModuleList started;
  for (wxModule *module : added) {
    if (module->m_state == wxModule::State_Registered) wxModule::DoInitializeModule(module, started);
  }
}

}  // namespace

Napi::Value ConstantsOf(const WrapperFile *file, const Napi::CallbackInfo &info) {
  const std::string name = info[0].As<Napi::String>();
  while (file && name != file->name) file = file->next;
  if (!file) throw Napi::Error::New(info.Env(), "the wxts addon has no file " + name + "; rebuild it");
  ConstantList list;
  file->listConstants(list);
  Napi::Float64Array numbers = Napi::Float64Array::New(info.Env(), list.numbers.size());
  std::copy(list.numbers.begin(), list.numbers.end(), numbers.Data());
  Napi::Array strings = Napi::Array::New(info.Env());
  for (const wxString &text : list.strings) strings.Set(strings.Length(), text.utf8_string());
  Napi::Object constants = Napi::Object::New(info.Env());
  constants["numbers"] = numbers;
  constants["strings"] = strings;
  return constants;
}

void Install(const WrapperFile *files, const SetUp *setUps) {
  if (std::count(installed.begin(), installed.end(), files)) return;
  installed.push_back(files);
  for (const WrapperFile *file = files; file; file = file->next) file->describeClasses();
  StartNewWxModules();
  for (const SetUp *setUp = setUps; setUp; setUp = setUp->next) setUp->run();
}

Call::Wrapper FindWrapper(const char *name) {
  for (const WrapperFile *files : installed) {
    for (const WrapperFile *file = files; file; file = file->next) {
      for (const NamedWrapper *entry = file->wrappers; entry->name; entry++) {
        if (entry->name[0] == name[0] && std::strcmp(entry->name, name) == 0) return entry->wrapper;
      }
    }
  }
  return nullptr;
}

}  // namespace wxts::addons
