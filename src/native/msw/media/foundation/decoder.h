// A media source with its source reader, which decodes. Its calls block, so they are made without the monitor's lock.
#pragma once

#include "input.h"
#include "library.h"

namespace wxts::foundation {

class Decoder {
 public:
  // With neither a sample nor a failure, the track has ended.
  struct Sample {
    HRESULT result = S_OK;
    ComPtr<IMFSample> sample;
    ComPtr<IMFMediaType> type;
    Time stamp = 0, duration = 0;
  };

  Decoder() = default;
  Decoder(const Decoder &) = delete;
  ~Decoder();

  // Gives the failure, if there is one.
  std::optional<Message> Open(const std::shared_ptr<Input> &input);
  // Lists its tracks, with a try at decoding each.
  std::vector<TrackInfo> ListTracks();
  // -1 if it does not tell.
  Time GetDuration() const;
  bool CanSeek() const;

  // Null for none. Unless it `decodes`, the samples are as they are in the file.
  HRESULT Select(Kind kind, const TrackInfo *track, bool decodes);
  bool Has(Kind kind) const { return streams_[kind].has_value(); }
  // To that time or, as a rule, to the key frame before it.
  bool Seek(Time time);
  Sample Read(Kind kind);

 private:
  struct Stream {
    DWORD number;
    ComPtr<IMFMediaType> type = {};
    Time end = 0;
  };

  HRESULT OpenSource(IMFByteStream &bytes, const std::wstring &name);
  HRESULT SetUpDecoding(Kind kind, DWORD stream);
  ComPtr<IMFMediaType> CurrentTypeOf(DWORD stream) const;

  ComPtr<IMFMediaSource> source_;
  ComPtr<IMFPresentationDescriptor> presentation_;
  ComPtr<IMFSourceReader> reader_;
  ByKind<std::optional<Stream>> streams_;
};

}  // namespace wxts::foundation
