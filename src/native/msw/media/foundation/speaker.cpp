#include "speaker.h"

#include <mmdeviceapi.h>
#include <mmreg.h>

#include <cstring>

namespace wxts::foundation {
namespace {

constexpr Time bufferLength = 300;
// PKEY_Device_FriendlyName, which no library of mingw's defines.
constexpr PROPERTYKEY friendlyName{{0xa45c254e, 0xdf1c, 0x4efd, {0x80, 0x20, 0x67, 0xd1, 0x46, 0xa8, 0x50, 0xe0}}, 14};

ComPtr<IMMDeviceEnumerator> NewEnumerator() {
  ComPtr<IMMDeviceEnumerator> devices;
  CoCreateInstance(__uuidof(MMDeviceEnumerator), nullptr, CLSCTX_INPROC_SERVER, IID_PPV_ARGS(&devices));
  return devices;
}

std::wstring IdOf(IMMDevice &device) {
  wchar_t *text = nullptr;
  const std::wstring id = SUCCEEDED(device.GetId(&text)) ? text : L"";
  CoTaskMemFree(text);
  return id;
}

std::wstring NameOf(IMMDevice &device) {
  ComPtr<IPropertyStore> properties;
  PROPVARIANT value{};
  if (FAILED(device.OpenPropertyStore(STGM_READ, &properties)) || FAILED(properties->GetValue(friendlyName, &value)))
    return {};
  const std::wstring name = value.vt == VT_LPWSTR ? value.pwszVal : L"";
  PropVariantClear(&value);
  return name;
}

std::wstring DefaultOf(IMMDeviceEnumerator &devices) {
  ComPtr<IMMDevice> device;
  return SUCCEEDED(devices.GetDefaultAudioEndpoint(eRender, eMultimedia, &device)) ? IdOf(*device.Get()) : L"";
}

std::optional<SoundFormat> MixFormatOf(IAudioClient &client) {
  WAVEFORMATEX *mix = nullptr;
  if (FAILED(client.GetMixFormat(&mix))) return std::nullopt;
  const bool hasMask = mix->wFormatTag == WAVE_FORMAT_EXTENSIBLE;
  const SoundFormat format{mix->nChannels, static_cast<int>(mix->nSamplesPerSec),
                           hasMask ? reinterpret_cast<WAVEFORMATEXTENSIBLE *>(mix)->dwChannelMask : 0};
  CoTaskMemFree(mix);
  return format;
}

WAVEFORMATEXTENSIBLE FloatsOf(const SoundFormat &format) {
  WAVEFORMATEXTENSIBLE wave{};
  wave.Format.wFormatTag = WAVE_FORMAT_EXTENSIBLE;
  wave.Format.nChannels = format.channels;
  wave.Format.nSamplesPerSec = format.rate;
  wave.Format.nBlockAlign = format.channels * sizeof(float);
  wave.Format.nAvgBytesPerSec = format.rate * wave.Format.nBlockAlign;
  wave.Format.wBitsPerSample = wave.Samples.wValidBitsPerSample = 32;
  wave.Format.cbSize = sizeof wave - sizeof wave.Format;
  wave.dwChannelMask = format.speakers;
  // The same as KSDATAFORMAT_SUBTYPE_IEEE_FLOAT.
  wave.SubFormat = MFAudioFormat_Float;
  return wave;
}

}  // namespace

std::vector<std::tuple<std::wstring, std::wstring, bool>> ListSpeakers() {
  const auto devices = NewEnumerator();
  ComPtr<IMMDeviceCollection> all;
  UINT count = 0;
  if (!devices || FAILED(devices->EnumAudioEndpoints(eRender, DEVICE_STATE_ACTIVE, &all)) ||
      FAILED(all->GetCount(&count)))
    return {};
  const std::wstring usual = DefaultOf(*devices.Get());
  std::vector<std::tuple<std::wstring, std::wstring, bool>> list;
  for (UINT i = 0; i < count; i++) {
    ComPtr<IMMDevice> device;
    if (FAILED(all->Item(i, &device))) continue;
    const std::wstring id = IdOf(*device.Get());
    list.emplace_back(id, NameOf(*device.Get()), id == usual);
  }
  return list;
}

std::wstring FindSpeaker(const std::wstring &wanted) {
  const auto devices = NewEnumerator();
  if (!devices) return {};
  ComPtr<IMMDevice> device;
  DWORD state = 0;
  if (!wanted.empty() && SUCCEEDED(devices->GetDevice(wanted.c_str(), &device))) device->GetState(&state);
  return state == DEVICE_STATE_ACTIVE ? wanted : DefaultOf(*devices.Get());
}

std::unique_ptr<Speaker> Speaker::Open(const std::wstring &id) {
  const auto devices = NewEnumerator();
  ComPtr<IMMDevice> device;
  auto speaker = std::make_unique<Speaker>();
  ComPtr<IAudioClient> &client = speaker->client_;
  if (!devices || FAILED(devices->GetDevice(id.c_str(), &device)) ||
      FAILED(device->Activate(__uuidof(IAudioClient), CLSCTX_INPROC_SERVER, nullptr, &client))) {
    return nullptr;
  }
  const std::optional<SoundFormat> format = MixFormatOf(*client.Get());
  if (!format) return nullptr;
  speaker->id_ = id;
  speaker->format_ = *format;
  const WAVEFORMATEXTENSIBLE wave = FloatsOf(*format);
  const bool isReady = SUCCEEDED(client->Initialize(AUDCLNT_SHAREMODE_SHARED, AUDCLNT_STREAMFLAGS_AUTOCONVERTPCM,
                                                    bufferLength * ticksPerMillisecond, 0, &wave.Format, nullptr)) &&
                       SUCCEEDED(client->GetBufferSize(&speaker->capacity_)) &&
                       SUCCEEDED(client->GetService(IID_PPV_ARGS(&speaker->renderer_))) &&
                       SUCCEEDED(client->GetService(IID_PPV_ARGS(&speaker->volumes_))) &&
                       SUCCEEDED(client->GetService(IID_PPV_ARGS(&speaker->clock_))) &&
                       SUCCEEDED(speaker->clock_->GetFrequency(&speaker->ticksPerSecond_));
  return isReady ? std::move(speaker) : nullptr;
}

std::optional<Speaker::Status> Speaker::GetStatus() const {
  UINT32 queued;
  UINT64 ticks;
  if (FAILED(client_->GetCurrentPadding(&queued)) || FAILED(clock_->GetPosition(&ticks, nullptr))) return std::nullopt;
  return Status{capacity_ - queued, queued, ticks * second / ticksPerSecond_};
}

bool Speaker::Write(const float *samples, size_t frames) {
  if (frames == 0) return true;
  BYTE *room;
  if (FAILED(renderer_->GetBuffer(frames, &room))) return false;
  std::memcpy(room, samples, frames * format_.channels * sizeof(float));
  return SUCCEEDED(renderer_->ReleaseBuffer(frames, 0)) && (isStarted_ || (isStarted_ = SUCCEEDED(client_->Start())));
}

void Speaker::Reset() {
  client_->Stop();
  client_->Reset();
  isStarted_ = false;
}

void Speaker::SetVolume(float volume) {
  if (volume == volume_) return;
  const std::vector<float> levels(format_.channels, volume_ = volume);
  volumes_->SetAllVolumes(levels.size(), levels.data());
}

}  // namespace wxts::foundation
