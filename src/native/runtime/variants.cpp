#include "variants.h"

#include <wx/any.h>

#include <limits>

namespace wxts {
namespace {

// What follows in the stream. src/core/runtime/variant-codec.ts has the same list.
enum class Tag { Null, Boolean, Integer, Double, String, Strings, Colour, Object, Other, List };

auto &kinds = *new std::vector<variants::Kind>;

// A value that wx has no form for, and hands back as it is.
struct ScriptData final : wxVariantData {
  static constexpr const char *typeName = "wxtsValue";
  Value value;

  explicit ScriptData(Value held) : value(std::move(held)) {}
  wxString GetType() const override { return typeName; }
  wxVariantData *Clone() const override { return new ScriptData(value); }
  bool Eq(wxVariantData &other) const override {
    const auto *data = dynamic_cast<ScriptData *>(&other);
    bool isSame = false;
    if (!data || !script::env) return false;
    script::HandleScope handles;
    napi_strict_equals(script::env, value.Get(), data->value.Get(), &isSame);
    return isSame;
  }
};

wxVariant FromInteger(int64_t number) {
  const bool fits = number >= std::numeric_limits<long>::min() && number <= std::numeric_limits<long>::max();
  return fits ? wxVariant(static_cast<long>(number)) : wxVariant(wxLongLong(number));
}

// The handle comes with the wrapper itself, which is kept where wx has no kind for its class.
wxVariant FromObject(Call &call) {
  const Entry *entry = objects::Find(call.Read<int64_t>());
  const Value wrapper = call.Read<Value>();
  if (!entry || entry->awaitsDeletion) FailArgument(Failure::Dead, "has been destroyed");
  for (const ClassInfo *type = entry->type; type; type = type->base) {
    for (const variants::Kind &kind : kinds) {
      if (kind.type == type) return kind.wrap(objects::Cast(*entry, *type));
    }
  }
  return new ScriptData(wrapper);
}

template <class T>
void Put(Call &call, Tag tag, const T &value) {
  call.Write(tag);
  call.Write(value);
}

}  // namespace

void variants::Add(Kind kind) { kinds.push_back(std::move(kind)); }

wxVariant Codec<wxVariant>::Read(Call &call) {
  wxVariant variant;
  switch (call.Read<Tag>()) {
    case Tag::Boolean:
      return call.Read<bool>();
    case Tag::Integer:
      return FromInteger(call.Read<int64_t>());
    case Tag::Double:
      return call.Read<double>();
    case Tag::String:
      return call.Read<wxString>();
    case Tag::Strings:
      return call.Read<wxArrayString>();
    case Tag::Colour:
      return variant << call.Read<wxColour>();
    case Tag::Object:
      return FromObject(call);
    case Tag::Other:
      return new ScriptData(call.Read<Value>());
    default:
      return variant;
  }
}

void Codec<wxVariant>::Write(Call &call, const wxVariant &variant) {
  if (variant.IsNull()) return call.Write(Tag::Null);
  const wxString type = variant.GetType();
  if (type == "string" || type == "char") return Put(call, Tag::String, variant.GetString());
  if (type == "bool") return Put(call, Tag::Boolean, variant.GetBool());
  if (type == "long" || type == "longlong") return Put(call, Tag::Integer, variant.GetLongLong());
  if (type == "ulonglong") return Put(call, Tag::Double, variant.GetULongLong().ToDouble());
  if (type == "double") return Put(call, Tag::Double, variant.GetDouble());
  if (type == "arrstring") return Put(call, Tag::Strings, variant.GetArrayString());
  if (type == ScriptData::typeName) return Put(call, Tag::Other, static_cast<ScriptData *>(variant.GetData())->value);
  if (wxColour colour; type == "wxColour") return Put(call, Tag::Colour, colour << variant);
  if (type == "list") {
    Put(call, Tag::List, variant.GetCount());
    for (const wxVariant *item : variant.GetList()) Write(call, *item);
    return;
  }
  for (const variants::Kind &kind : kinds) {
    if (kind.name != type) continue;
    call.Write(Tag::Object);
    return kind.write(call, variant);
  }
  Fail(Failure::Type, "a value of wx's type " + type.utf8_string() + " cannot be given to a script");
}

wxAny Codec<wxAny>::Read(Call &call) { return call.Read<wxVariant>().GetAny(); }

void Codec<wxAny>::Write(Call &call, const wxAny &any) {
  wxVariant variant;
  if (!any.GetAs(&variant)) Fail(Failure::Type, "a value of this C++ type cannot be given to a script");
  call.Write(variant);
}

}  // namespace wxts
