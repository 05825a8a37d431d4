#include "decoder.h"

#include <map>

#include "byte_stream.h"
#include "frame.h"
#include "names.h"
#include "sound.h"

namespace wxts::foundation {
namespace {

constexpr Time usualFrameDuration = 40;
// What a stream's length is said to be, to a source that has to know.
constexpr int64_t endless = int64_t{1} << 40;

std::wstring TextIn(IMFAttributes &attributes, const GUID &key) {
  wchar_t text[64];
  return SUCCEEDED(attributes.GetString(key, text, std::size(text), nullptr)) ? text : L"";
}

std::wstring ExtensionOf(const std::wstring &location) {
  const std::wstring path = location.substr(0, location.find(L'?', 4));
  const size_t dot = path.find_last_of(L"./\\");
  return dot != path.npos && path[dot] == L'.' ? path.substr(dot) : L".mp4";
}

}  // namespace

Decoder::~Decoder() {
  // A reader shuts its source down itself.
  if (source_ && !reader_) source_->Shutdown();
}

HRESULT Decoder::OpenSource(IMFByteStream &bytes, const std::wstring &name) {
  ComPtr<IMFSourceResolver> resolver;
  ComPtr<IUnknown> object;
  MF_OBJECT_TYPE type;
  const DWORD flags = MF_RESOLUTION_MEDIASOURCE | MF_RESOLUTION_READ |
                      MF_RESOLUTION_CONTENT_DOES_NOT_HAVE_TO_MATCH_EXTENSION_OR_MIME_TYPE;
  HRESULT result = Mf().CreateSourceResolver(&resolver);
  if (SUCCEEDED(result))
    result = resolver->CreateObjectFromByteStream(&bytes, name.c_str(), flags, nullptr, &type, &object);
  return SUCCEEDED(result) ? object.As(&source_) : result;
}

std::optional<Message> Decoder::Open(const std::shared_ptr<Input> &input) {
  HRESULT result = StartLibrary();
  if (FAILED(result)) return ErrorMessage("Open", "library", result);
  const Media &media = *input->media;
  Lock lock = media.monitor->Enter();
  std::string head(256, 0);
  head.resize(input->Read(lock, 0, reinterpret_cast<unsigned char *>(head.data()), head.size()));
  const bool isForwardOnly = media.isForwardOnly;
  const auto getSize = [&] {
    const Lock inside = media.monitor->Enter();
    return media.size;
  };
  lock.unlock();
  if (head.empty()) return Message{"error", 0, {}, "Open", "empty"};
  // A source for these would fetch their parts itself, past the proxy and without end.
  if (head.find("#EXTM3U") < 4 || head.find("<MPD") != head.npos) return Message{"error", 0, {}, "Open", "playlist"};
  if (head.rfind("--", 0) == 0 && isForwardOnly) return Message{"error", 0, {}, "Open", "camera"};

  const std::wstring known = ExtensionFor(head);
  const std::wstring name = L"media" + (known.empty() ? ExtensionOf(media.request.location) : known);
  result = OpenSource(*NewByteStream(input, getSize(), !isForwardOnly).Get(), name);
  // Some sources take only what can seek. Going back is served from the store, and going on by waiting.
  if (FAILED(result) && isForwardOnly) {
    const int64_t size = getSize();
    result = OpenSource(*NewByteStream(input, size < 0 ? endless : size, true).Get(), name);
    // The source may have come upon the end, where it had been promised more.
    if (FAILED(result) && size != getSize()) result = OpenSource(*NewByteStream(input, getSize(), true).Get(), name);
  }
  if (FAILED(result)) {
    const bool isDamaged = !known.empty() && result != MF_E_UNSUPPORTED_BYTESTREAM_TYPE;
    return ErrorMessage("Open", isDamaged ? "damaged" : known.empty() ? "unknown" : "unsupported", result);
  }

  result = source_->CreatePresentationDescriptor(&presentation_);
  if (SUCCEEDED(result)) result = Mf().CreateSourceReaderFromMediaSource(source_.Get(), nullptr, &reader_);
  if (SUCCEEDED(result)) result = reader_->SetStreamSelection(MF_SOURCE_READER_ALL_STREAMS, false);
  if (SUCCEEDED(result)) return std::nullopt;
  return ErrorMessage("Open", result == MF_E_DRM_UNSUPPORTED ? "protected" : "damaged", result);
}

std::vector<TrackInfo> Decoder::ListTracks() {
  // A source may list its streams in any order, but numbers them in that of the file.
  std::multimap<DWORD, TrackInfo> byNumber;
  DWORD count = 0;
  presentation_->GetStreamDescriptorCount(&count);
  for (DWORD stream = 0; stream < count; stream++) {
    BOOL isSelected;
    DWORD number = stream;
    ComPtr<IMFStreamDescriptor> descriptor;
    ComPtr<IMFMediaType> type;
    if (FAILED(presentation_->GetStreamDescriptorByIndex(stream, &isSelected, &descriptor)) ||
        FAILED(reader_->GetNativeMediaType(stream, 0, &type))) {
      continue;
    }
    const GUID major = GuidIn(*type.Get(), MF_MT_MAJOR_TYPE);
    if (major != MFMediaType_Video && major != MFMediaType_Audio) continue;
    const Kind kind = major == MFMediaType_Video ? videoTrack : soundTrack;
    descriptor->GetStreamIdentifier(&number);
    byNumber.insert({number,
                     {kind, stream, 0, CodecName(GuidIn(*type.Get(), MF_MT_SUBTYPE)),
                      TextIn(*descriptor.Get(), MF_SD_LANGUAGE), SUCCEEDED(SetUpDecoding(kind, stream))}});
  }
  std::vector<TrackInfo> tracks;
  ByKind<int> places{};
  for (const auto &[number, track] : byNumber) tracks.emplace_back(track).place = places[track.kind]++;
  return tracks;
}

Time Decoder::GetDuration() const {
  UINT64 ticks = 0;
  const bool isStated = SUCCEEDED(presentation_->GetUINT64(MF_PD_DURATION, &ticks)) && ticks > 0 && ticks < 1e15;
  return isStated ? ticks / ticksPerMillisecond : -1;
}

bool Decoder::CanSeek() const {
  DWORD abilities = 0;
  return SUCCEEDED(source_->GetCharacteristics(&abilities)) && (abilities & MFMEDIASOURCE_CAN_SEEK);
}

HRESULT Decoder::SetUpDecoding(Kind kind, DWORD stream) {
  HRESULT result = MF_E_TOPO_CODEC_NOT_FOUND;
  for (const GUID &format : kind == videoTrack ? ReadableVideoFormats() : ReadableSoundFormats()) {
    // The reader fills in the rest, from what the decoder offers.
    ComPtr<IMFMediaType> type;
    if (FAILED(result = Mf().CreateMediaType(&type))) break;
    type->SetGUID(MF_MT_MAJOR_TYPE, kind == videoTrack ? MFMediaType_Video : MFMediaType_Audio);
    type->SetGUID(MF_MT_SUBTYPE, format);
    if (SUCCEEDED(result = reader_->SetCurrentMediaType(stream, nullptr, type.Get()))) break;
  }
  return result;
}

ComPtr<IMFMediaType> Decoder::CurrentTypeOf(DWORD stream) const {
  ComPtr<IMFMediaType> type, native;
  if (FAILED(reader_->GetCurrentMediaType(stream, &type)) || FAILED(reader_->GetNativeMediaType(stream, 0, &native)))
    return type;
  // A copy, to take what the container says and a decoder may not pass on.
  ComPtr<IMFMediaType> whole;
  if (FAILED(Mf().CreateMediaType(&whole)) || FAILED(type->CopyAllItems(whole.Get()))) return type;
  if (const UINT32 degrees = NumberIn(*native.Get(), MF_MT_VIDEO_ROTATION))
    whole->SetUINT32(MF_MT_VIDEO_ROTATION, degrees);
  const auto [width, height] = PairIn(*native.Get(), MF_MT_PIXEL_ASPECT_RATIO);
  const auto [ownWidth, ownHeight] = PairIn(*type.Get(), MF_MT_PIXEL_ASPECT_RATIO);
  if (ownWidth == ownHeight && width != height)
    whole->SetUINT64(MF_MT_PIXEL_ASPECT_RATIO, UINT64{width} << 32 | height);
  return whole;
}

HRESULT Decoder::Select(Kind kind, const TrackInfo *track, bool decodes) {
  if (streams_[kind]) reader_->SetStreamSelection(streams_[kind]->number, false);
  streams_[kind].reset();
  if (!track) return S_OK;
  HRESULT result = reader_->SetStreamSelection(track->stream, true);
  if (SUCCEEDED(result) && decodes) result = SetUpDecoding(kind, track->stream);
  if (SUCCEEDED(result)) streams_[kind] = Stream{track->stream};
  return result;
}

bool Decoder::Seek(Time time) {
  PROPVARIANT position{};
  position.vt = VT_I8;
  position.hVal.QuadPart = time * ticksPerMillisecond;
  return SUCCEEDED(reader_->SetCurrentPosition(GUID{}, position));
}

Decoder::Sample Decoder::Read(Kind kind) {
  Sample read;
  Stream &stream = *streams_[kind];
  // A gap in a stream comes as an answer with no sample.
  for (DWORD flags = 0; !read.sample;) {
    if (flags & MF_SOURCE_READERF_ENDOFSTREAM) return read;
    read.result = reader_->ReadSample(stream.number, 0, nullptr, &flags, nullptr, &read.sample);
    if (SUCCEEDED(read.result) && flags & MF_SOURCE_READERF_ERROR) read.result = E_FAIL;
    if (SUCCEEDED(read.result) && (!stream.type || flags & MF_SOURCE_READERF_CURRENTMEDIATYPECHANGED)) {
      stream.type = CurrentTypeOf(stream.number);
      if (!stream.type) read.result = MF_E_INVALIDMEDIATYPE;
    }
    if (FAILED(read.result)) return {read.result, {}, {}};
  }
  read.type = stream.type;
  LONGLONG ticks;
  read.stamp = SUCCEEDED(read.sample->GetSampleTime(&ticks)) ? ticks / ticksPerMillisecond : stream.end;
  if (SUCCEEDED(read.sample->GetSampleDuration(&ticks)) && ticks > 0) {
    read.duration = ticks / ticksPerMillisecond;
  } else if (kind == videoTrack) {
    const auto [frames, seconds] = PairIn(*stream.type.Get(), MF_MT_FRAME_RATE);
    read.duration = frames > 0 && seconds > 0 ? second * seconds / frames : usualFrameDuration;
  }
  stream.end = read.stamp + read.duration;
  return read;
}

}  // namespace wxts::foundation
