#include "port/direct2d.h"

#include <d2d1.h>
#include <wx/msw/private/graphicsd2d.h>

namespace wxts::drawing {
namespace {

// Without Direct3D there is a factory but no target, which wx would go on to use.
bool CanMakeTarget() {
  D2D1_RENDER_TARGET_PROPERTIES properties{};
  properties.pixelFormat = {DXGI_FORMAT_B8G8R8A8_UNORM, D2D1_ALPHA_MODE_PREMULTIPLIED};
  ID2D1DCRenderTarget *target = nullptr;
  ID2D1Factory *factory = wxD2D1Factory();
  if (!factory || FAILED(factory->CreateDCRenderTarget(&properties, &target))) return false;
  target->Release();
  return true;
}

}  // namespace

wxGraphicsRenderer *UsableDirect2D() {
  static wxGraphicsRenderer *const renderer = wxGraphicsRenderer::GetDirect2DRenderer();
  static const bool isUsable = renderer && CanMakeTarget();
  return isUsable ? renderer : nullptr;
}

}  // namespace wxts::drawing
