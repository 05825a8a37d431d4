#include "frames.h"

namespace wxts::playbin {

Frame::Frame(GstBuffer *buffer, GstPad *pad) {
  g_autoptr(GstCaps) caps = gst_pad_get_current_caps(pad);
  if (caps && gst_video_info_from_caps(&info_, caps)) buffer_.reset(gst_buffer_ref(buffer), gst_buffer_unref);
}

wxSize Frame::GetDisplaySize() const {
  if (!buffer_ || info_.par_n <= 0 || info_.par_d <= 0) return GetPixelSize();
  // One side grows, so that no detail is lost. The limit is for files that claim an absurd shape.
  const double aspect = std::clamp(static_cast<double>(info_.par_n) / info_.par_d, 0.125, 8.0);
  return {wxRound(info_.width * std::max(aspect, 1.0)), wxRound(info_.height / std::min(aspect, 1.0))};
}

bool Frame::CopyTo(unsigned char *pixels, GstVideoFormat format, wxSize size, int stride) const {
  GstVideoFrame source, target{};
  if (!buffer_ || !gst_video_frame_map(&source, &info_, buffer_.get(), GST_MAP_READ)) return false;
  gst_video_info_set_interlaced_format(&target.info, format, info_.interlace_mode, size.x, size.y);
  target.info.fps_n = info_.fps_n;
  target.info.fps_d = info_.fps_d;
  target.info.stride[0] = stride;
  target.data[0] = pixels;
  GstStructure *options =
      gst_structure_new("options", GST_VIDEO_CONVERTER_OPT_RESAMPLER_METHOD, GST_TYPE_VIDEO_RESAMPLER_METHOD,
                        GST_VIDEO_RESAMPLER_METHOD_LINEAR, nullptr);
  GstVideoConverter *converter = gst_video_converter_new(&source.info, &target.info, options);
  if (converter) {
    gst_video_converter_frame(converter, &source, &target);
    gst_video_converter_free(converter);
  }
  gst_video_frame_unmap(&source);
  return converter != nullptr;
}

void Frame::Read(const std::function<void(unsigned char *, int)> &reader) const {
  GstVideoFrame mapped;
  if (!buffer_ || !gst_video_frame_map(&mapped, &info_, buffer_.get(), GST_MAP_READ)) return;
  reader(static_cast<unsigned char *>(mapped.data[0]), mapped.info.stride[0]);
  gst_video_frame_unmap(&mapped);
}

std::optional<wxSize> Frames::Add(Frame frame) {
  std::lock_guard lock(mutex_);
  const bool reshaped = frame.GetDisplaySize() != newest_.GetDisplaySize();
  previous_ = std::exchange(newest_, std::move(frame));
  const bool fitted = std::exchange(fitsSink_, true);
  if (reshaped) previous_ = {};
  if (reshaped || !fitted) onChange_->Send();
  return fitted ? std::nullopt : std::optional(sinkSize_);
}

void Frames::EndRun() {
  std::lock_guard lock(mutex_);
  previous_ = {};
}

void Frames::SetScaled(Frame frame) {
  std::lock_guard lock(mutex_);
  scaled_ = std::move(frame);
  onChange_->Send();
}

void Frames::SetPlaying(bool playing) {
  std::lock_guard lock(mutex_);
  if (std::exchange(playing_, playing) != playing) previous_ = {};
}

void Frames::Resize(wxSize size) {
  std::lock_guard lock(mutex_);
  if (std::exchange(sinkSize_, size) != size) fitsSink_ = false;
}

bool Frames::FitsSink() const {
  std::lock_guard lock(mutex_);
  return fitsSink_;
}

Frame Frames::GetCurrent() const {
  std::lock_guard lock(mutex_);
  return playing_ && previous_ ? previous_ : newest_;
}

Frame Frames::GetScaled() const {
  std::lock_guard lock(mutex_);
  return scaled_;
}

}  // namespace wxts::playbin
