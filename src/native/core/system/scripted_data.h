// Data objects whose formats and bytes a script may supply. wx sizes a buffer from one answer and has it filled by the
// next, so the second is held to the first whatever the script says. The Offered… and Accept… virtuals are the
// script's.
#pragma once

#include "data_objects.h"

namespace wxts::data {

using Direction = wxDataObject::Direction;
using Formats = std::vector<wxDataFormat>;

// An object with no formats, for a subclass of DataObject itself.
class Empty : public wxDataObject {
 public:
  size_t GetFormatCount(Direction) const override { return 0; }
  void GetAllFormats(wxDataFormat *, Direction) const override {}
  wxDataFormat GetPreferredFormat(Direction dir) const override {
    Formats formats(std::max<size_t>(GetFormatCount(dir), 1));
    GetAllFormats(formats.data(), dir);
    return formats.front();
  }
  size_t GetDataSize(const wxDataFormat &) const override { return 0; }
  bool GetDataHere(const wxDataFormat &, void *) const override { return false; }
};

inline Formats FormatsOf(const wxDataObject &object, Direction dir) {
  Formats formats(object.GetFormatCount(dir));
  object.GetAllFormats(formats.data(), dir);
  return formats;
}

inline size_t HeldToLimit(size_t size) {
  wxCHECK_MSG(size <= INT_MAX, 0, "GetDataSize must give less than 2 GB");
  return size;
}

template <class Base>
class Scripted : public Base {
 public:
  using Base::Base;
  using Base::GetDataHere;
  using Base::GetDataSize;
  using Base::SetData;

  virtual Formats OfferedFormats(Direction dir) const {
    Formats formats(Base::GetFormatCount(dir));
    Base::GetAllFormats(formats.data(), dir);
    return formats;
  }
  virtual size_t OfferedSize(const wxDataFormat &format) const { return Base::GetDataSize(format); }
  virtual bool OfferedBytes(const wxDataFormat &format, const WritableBytes &buffer) const {
    const size_t size = Base::GetDataSize(format);
    buffer.array = {};
    return size <= buffer.size && Base::GetDataHere(format, buffer.memory);
  }
  virtual bool AcceptBytes(const wxDataFormat &format, Bytes bytes) {
    return Base::SetData(format, bytes.size, bytes.data);
  }

  size_t GetFormatCount(Direction dir = wxDataObject::Get) const override {
    return (formats_ = OfferedFormats(dir)).size();
  }
  void GetAllFormats(wxDataFormat *formats, Direction = wxDataObject::Get) const override {
    std::copy(formats_.begin(), formats_.end(), formats);
  }
  size_t GetDataSize(const wxDataFormat &format) const override { return size_ = HeldToLimit(OfferedSize(format)); }
  bool GetDataHere(const wxDataFormat &format, void *memory) const override {
    if (!HoldsBytes(format)) return false;
    const WritableBytes buffer{size_, static_cast<unsigned char *>(memory), {}};
    const bool isFilled = OfferedBytes(format, buffer);
    buffer.Collect();
    return isFilled;
  }
  bool SetData(const wxDataFormat &format, size_t size, const void *memory) override {
    const std::string_view bytes = Received(format, size, memory);
    return AcceptBytes(format, {reinterpret_cast<const unsigned char *>(bytes.data()), bytes.size()});
  }

 private:
  mutable Formats formats_;
  mutable size_t size_ = 0;
};

// A simple object's methods take no format. wx asks it for its formats without first counting them, so they stay wx's.
template <class Base>
class ScriptedSimple : public Scripted<Base> {
 public:
  using Scripted<Base>::Scripted;

  virtual size_t OfferedSimpleSize() const { return Base::GetDataSize(asked_); }
  virtual bool OfferedSimpleBytes(const WritableBytes &buffer) const {
    return Scripted<Base>::OfferedBytes(asked_, buffer);
  }
  virtual bool AcceptSimpleBytes(Bytes bytes) { return Scripted<Base>::AcceptBytes(asked_, bytes); }

  size_t GetFormatCount(Direction dir = wxDataObject::Get) const override { return Base::GetFormatCount(dir); }
  void GetAllFormats(wxDataFormat *formats, Direction dir = wxDataObject::Get) const override {
    Base::GetAllFormats(formats, dir);
  }
  size_t OfferedSize(const wxDataFormat &format) const override {
    asked_ = format;
    return OfferedSimpleSize();
  }
  bool OfferedBytes(const wxDataFormat &format, const WritableBytes &buffer) const override {
    asked_ = format;
    return OfferedSimpleBytes(buffer);
  }
  bool AcceptBytes(const wxDataFormat &format, Bytes bytes) override {
    asked_ = format;
    return AcceptSimpleBytes(bytes);
  }

 private:
  // Text has two formats even so.
  mutable wxDataFormat asked_;
};

class Text : public ScriptedSimple<wxTextDataObject> {
 public:
  using ScriptedSimple::GetDataHere;
  using ScriptedSimple::ScriptedSimple;

  virtual wxString OfferedText() const { return wxTextDataObject::GetText(); }

  wxString GetText() const override { return isFilling_ ? measured_ : measured_ = OfferedText(); }
  bool GetDataHere(const wxDataFormat &format, void *memory) const override {
    return WhileFilling([&] { return ScriptedSimple::GetDataHere(format, memory); });
  }
  // A composite calls this one.
  bool GetDataHere(void *memory) const override {
    return WhileFilling([&] { return wxTextDataObject::GetDataHere(memory); });
  }

 private:
  template <class Fill>
  bool WhileFilling(Fill fill) const {
    const bool wasFilling = std::exchange(isFilling_, true);
    const bool isFilled = fill();
    isFilling_ = wasFilling;
    return isFilled;
  }

  mutable wxString measured_;
  mutable bool isFilling_ = false;
};

}  // namespace wxts::data
