#include "frames.h"

#include <algorithm>
#include <utility>

namespace wxts::playbin {

Frame::Frame(GstBuffer *buffer, const GstCaps *caps) {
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

Frames::Target Frames::Add(Frame frame) {
  std::lock_guard lock(mutex_);
  const Target target = target_;
  const bool isReshaped = frame.GetDisplaySize() != current_.GetDisplaySize();
  current_ = std::move(frame);
  if (current_) target_.isNew = false;
  if (isReshaped) scaled_ = {};
  if (isReshaped || target.isNew) onChange_->Send();
  return current_ ? target : Target();
}

void Frames::SetScaled(Frame frame) {
  std::lock_guard lock(mutex_);
  scaled_ = std::move(frame);
  onChange_->Send();
}

void Frames::SetTarget(wxSize size, bool isOverlay) {
  std::lock_guard lock(mutex_);
  if (size == target_.size && isOverlay == target_.isOverlay) return;
  target_ = {size, isOverlay};
  scaled_ = {};
}

bool Frames::FitsSink() const {
  std::lock_guard lock(mutex_);
  return !target_.isNew;
}

Frame Frames::GetCurrent() const {
  std::lock_guard lock(mutex_);
  return current_;
}

Frame Frames::GetScaled() const {
  std::lock_guard lock(mutex_);
  return scaled_;
}

}  // namespace wxts::playbin
