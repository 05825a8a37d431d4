#include "byte_stream.h"

#include <atomic>

namespace wxts::foundation {
namespace {

template <class Interface>
class ComObject : public Interface {
 public:
  virtual ~ComObject() = default;

  STDMETHODIMP QueryInterface(REFIID id, void **object) override {
    if (!object) return E_POINTER;
    *object = id == __uuidof(IUnknown) || id == __uuidof(Interface) ? static_cast<Interface *>(this) : nullptr;
    if (!*object) return E_NOINTERFACE;
    AddRef();
    return S_OK;
  }
  STDMETHODIMP_(ULONG) AddRef() override { return ++references_; }
  STDMETHODIMP_(ULONG) Release() override {
    const ULONG left = --references_;
    if (left == 0) delete this;
    return left;
  }

 private:
  std::atomic<ULONG> references_ = 0;
};

// What BeginRead leaves for EndRead.
struct Outcome final : ComObject<IUnknown> {
  ULONG count = 0;
};

class ByteStream final : public ComObject<IMFByteStream> {
 public:
  ByteStream(std::shared_ptr<Input> input, int64_t length, bool isSeekable)
      : input_(std::move(input)), length_(length), isSeekable_(isSeekable) {}

  STDMETHODIMP GetCapabilities(DWORD *capabilities) override {
    *capabilities = MFBYTESTREAM_IS_READABLE | (isSeekable_ ? MFBYTESTREAM_IS_SEEKABLE : 0);
    return S_OK;
  }

  STDMETHODIMP GetLength(QWORD *length) override {
    *length = length_;
    return S_OK;
  }

  STDMETHODIMP GetCurrentPosition(QWORD *position) override {
    const Lock lock = Enter();
    *position = position_;
    return S_OK;
  }

  STDMETHODIMP SetCurrentPosition(QWORD position) override {
    if (position > static_cast<QWORD>(length_ < 0 ? INT64_MAX / 2 : length_)) return E_INVALIDARG;
    const Lock lock = Enter();
    position_ = position;
    return S_OK;
  }

  STDMETHODIMP Seek(MFBYTESTREAM_SEEK_ORIGIN origin, LONGLONG offset, DWORD, QWORD *position) override {
    QWORD target = 0;
    if (origin == msoCurrent) GetCurrentPosition(&target);
    const HRESULT result = SetCurrentPosition(target += offset);
    if (position) GetCurrentPosition(position);
    return result;
  }

  STDMETHODIMP IsEndOfStream(BOOL *isAtEnd) override {
    const Lock lock = Enter();
    *isAtEnd = position_ >= std::min(GetEnd(), lostAt_);
    return S_OK;
  }

  STDMETHODIMP Read(BYTE *bytes, ULONG count, ULONG *done) override {
    Lock lock = Enter();
    return ReadAt(lock, Claim(count), bytes, count, *done);
  }

  STDMETHODIMP BeginRead(BYTE *bytes, ULONG count, IMFAsyncCallback *callback, IUnknown *state) override {
    struct Job {
      ComPtr<ByteStream> stream;
      ComPtr<Outcome> outcome;
      BYTE *bytes;
      ULONG count;
      int64_t offset = 0;
      ComPtr<IMFAsyncResult> result = {};
    };
    auto job = std::make_unique<Job>(Job{this, new Outcome, bytes, count});
    const HRESULT made = Mf().CreateAsyncResult(job->outcome.Get(), callback, state, &job->result);
    if (FAILED(made)) return made;
    {
      const Lock lock = Enter();
      job->offset = Claim(count);
    }
    // Not in one of Media Foundation's queues, which a stalled server would then hold up for every player.
    const auto run = [](PTP_CALLBACK_INSTANCE instance, void *context) {
      const std::unique_ptr<Job> own(static_cast<Job *>(context));
      CallbackMayRunLong(instance);
      Lock lock = own->stream->Enter();
      const HRESULT status = own->stream->ReadAt(lock, own->offset, own->bytes, own->count, own->outcome->count);
      lock.unlock();
      own->result->SetStatus(status);
      Mf().InvokeCallback(own->result.Get());
    };
    if (!TrySubmitThreadpoolCallback(run, job.get(), nullptr)) return HRESULT_FROM_WIN32(GetLastError());
    job.release();
    return S_OK;
  }

  STDMETHODIMP EndRead(IMFAsyncResult *result, ULONG *done) override {
    ComPtr<IUnknown> outcome;
    if (!result || FAILED(result->GetObject(&outcome))) return E_INVALIDARG;
    *done = static_cast<Outcome *>(outcome.Get())->count;
    return result->GetStatus();
  }

  // The input outlasts its streams, and its reader ends it.
  STDMETHODIMP Close() override { return S_OK; }
  STDMETHODIMP Flush() override { return S_OK; }
  STDMETHODIMP SetLength(QWORD) override { return E_ACCESSDENIED; }
  STDMETHODIMP Write(const BYTE *, ULONG, ULONG *) override { return E_ACCESSDENIED; }
  STDMETHODIMP BeginWrite(const BYTE *, ULONG, IMFAsyncCallback *, IUnknown *) override { return E_ACCESSDENIED; }
  STDMETHODIMP EndWrite(IMFAsyncResult *, ULONG *) override { return E_ACCESSDENIED; }

 private:
  Lock Enter() const { return input_->media->monitor->Enter(); }

  int64_t GetEnd() const {
    const int64_t size = input_->media->size;
    return std::min(size < 0 ? INT64_MAX : size, length_ < 0 ? INT64_MAX : length_);
  }

  // The position moves at once, since the next read may begin before this one ends.
  int64_t Claim(ULONG count) {
    const int64_t offset = position_;
    position_ = std::max(offset, std::min<int64_t>(offset + count, GetEnd()));
    return offset;
  }

  HRESULT ReadAt(Lock &lock, int64_t offset, BYTE *bytes, ULONG count, ULONG &done) {
    const int64_t wanted = std::min<int64_t>(count, GetEnd() - offset);
    done = wanted > 0 ? input_->Read(lock, offset, bytes, wanted) : 0;
    input_->media->activity++;
    if (input_->IsInterrupted()) return E_ABORT;
    // The input has told of its failure. To the source it is an end, so that what came before still plays.
    if (done < wanted && input_->HasFailed()) lostAt_ = offset + done;
    return S_OK;
  }

  const std::shared_ptr<Input> input_;
  const int64_t length_;
  const bool isSeekable_;
  int64_t position_ = 0, lostAt_ = INT64_MAX;
};

}  // namespace

ComPtr<IMFByteStream> NewByteStream(std::shared_ptr<Input> input, int64_t length, bool isSeekable) {
  return new ByteStream(std::move(input), length, isSeekable);
}

}  // namespace wxts::foundation
