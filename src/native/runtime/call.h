// One crossing between the script and wx, in either direction. Generated wrappers know it as `args`.
#pragma once

#include <optional>

#include "ownership.h"
#include "stream.h"

class wxEvent;

namespace wxts {

// How a C++ type crosses; see codecs.h.
template <class T, class = void>
struct Codec;

class Call : public Stream {
 public:
  using Wrapper = void (*)(Call &);

  // Runs the wrapper whose arguments are in the stream, and returns its first value or throws into the script.
  static napi_value Invoke(const std::vector<Wrapper> &wrappers);
  // The innermost crossing, or null.
  static Call *Current() { return current; }
  // Whether wx is calling the script somewhere on the stack, and so has frames there.
  static bool IsInsideCallback() { return callbackDepth > 0; }

  Call(const Call &) = delete;

  // Moves on to the next parameter, and says whether the script gave it.
  bool Next() { return given_ >> ++argument_ & 1; }

  template <class T>
  T Read() {
    return Codec<T>::Read(*this);
  }
  template <class T>
  void Write(const T &value) {
    Codec<T>::Write(*this, value);
  }
  template <class T>
  T *ReadSelf() {
    return static_cast<T *>(ReadSelf(ClassOf<std::remove_const_t<T>>()));
  }
  // The result of a constructor.
  template <class T>
  void WriteNew(T *made) {
    Overridable *overridable = nullptr;
    if constexpr (std::is_polymorphic_v<T>) overridable = dynamic_cast<Overridable *>(made);
    WriteNew(ClassOf<T>(), made, overridable);
  }

  void *ReadObject(const ClassInfo &type, bool nullable);
  void *ReadAdopted(const ClassInfo &type, bool nullable);
  void *ReadKept(const ClassInfo &type, bool nullable);

  void Adopt(Entry &entry);
  // Holds the bytes until the call ends.
  Bytes Own(std::vector<unsigned char> bytes);

  // Copies a value class; any other object keeps its identity.
  void WriteObject(const ClassInfo &type, const void *pointer);
  // Like WriteObject, but a value class is shared with its holder instead of copied.
  void WriteReference(const ClassInfo &type, void *pointer);
  // An object that the script now owns.
  void WriteOwned(const ClassInfo &type, void *pointer);
  void WriteEntry(const Entry *entry);
  // WriteObject, at less cost, for the event of a callback.
  void WriteEvent(wxEvent &event);

  Entry *Self() const { return objects::Find(self_); }
  // How many of ownership::inUse belong to the frames outside this call.
  size_t UsesOutside() const { return usesBefore_; }
  // Makes the script's call throw once wx has returned. False if there is no such call.
  bool ThrowLater(Failure failure);

 protected:
  explicit Call(bool intoScript);
  ~Call();

  // Makes the transfers of ownership that were read final.
  void Commit();
  void RollBack();

  static int callbackDepth;
  Handle self_ = 0;
  int argument_ = -1;

 private:
  // What few calls need, kept apart so that the others do not pay for it.
  struct Extras {
    std::vector<Handle> adopted;
    // Those taken for wx, which gets them if the call goes through.
    std::vector<wxRefCounter *> references;
    std::vector<Entry::Link> kept;
    std::vector<std::pair<const ClassInfo *, void *>> temporaries;
    std::vector<std::vector<unsigned char>> bytes;
    std::optional<Failure> failure;
    Handle made = 0;
  };

  Extras &GetExtras();
  void CleanUp();
  [[gnu::cold]] napi_value Throw(const Failure &failure);
  void *ReadSelf(const ClassInfo &type);
  Entry *ReadEntry(bool nullable);
  void *CastArgument(Entry &entry, const ClassInfo &type);
  void *CastAfresh(Entry &entry, const ClassInfo &type);
  void WriteNew(const ClassInfo &type, void *pointer, Overridable *overridable);
  Entry &Borrow(Entry &entry);

  static Call *current;
  Call *const outer_;
  const size_t usesBefore_;
  const bool intoScript_;
  uint32_t given_ = 0;
  uint32_t wrapperId_ = 0;
  int superSlot_ = -1;
  Extras *extras_ = nullptr;
};

// For an %extend body whose transfers depend on the arguments: what Adopted<T> and Owned<T> do. Both accept null.
void Adopt(wxObject *object);
void Release(wxObject *object);

// wx calling the script: write the arguments, call a hook, read the result.
class Callback : private script::HandleScope, public Call {
 public:
  explicit Callback(Handle self = 0);
  ~Callback();

  using Call::Commit;
  using Call::RollBack;

 private:
  const size_t lentBefore_;
};

}  // namespace wxts
