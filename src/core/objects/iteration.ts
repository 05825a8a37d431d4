/** `for … of` over a sizer's items, a gradient's stops, a region's rectangles and a bitmap's pixels. */
import { GraphicsGradientStops, type GraphicsGradientStop } from '../../../generated/ts/core/graphics_paint.js';
import {
  AlphaPixelData,
  NativePixelData,
  type AlphaPixelData_Accessor,
  type NativePixelData_Accessor,
} from '../../../generated/ts/core/pixel_data.js';
import { Region, RegionIterator } from '../../../generated/ts/core/region.js';
import { Sizer, type SizerItem } from '../../../generated/ts/core/sizer.js';
import { extend } from '../runtime/classes.js';
import type { Rect } from '../values/rect.js';

declare module '../../../generated/ts/core/sizer.js' {
  interface Sizer {
    /** The items that it has as the loop starts. */
    [Symbol.iterator](): Iterator<SizerItem>;
  }
}

declare module '../../../generated/ts/core/graphics_paint.js' {
  interface GraphicsGradientStops {
    [Symbol.iterator](): Iterator<GraphicsGradientStop>;
  }
}

declare module '../../../generated/ts/core/region.js' {
  interface Region {
    /** The rectangles that make it up. */
    [Symbol.iterator](): Iterator<Rect>;
  }
}

declare module '../../../generated/ts/core/pixel_data.js' {
  interface AlphaPixelData {
    /** One accessor, moved to each pixel in turn, row by row. */
    [Symbol.iterator](): Iterator<AlphaPixelData_Accessor>;
  }
  interface NativePixelData {
    /** One accessor, moved to each pixel in turn, row by row. */
    [Symbol.iterator](): Iterator<NativePixelData_Accessor>;
  }
}

extend(Sizer, {
  [Symbol.iterator]() {
    return this.GetChildren()[Symbol.iterator]();
  },
});

extend(GraphicsGradientStops, {
  *[Symbol.iterator](): Iterator<GraphicsGradientStop> {
    for (let i = 0; i < this.GetCount(); i++) yield this.Item(i);
  },
});

extend(Region, {
  *[Symbol.iterator](): Iterator<Rect> {
    using rects = new RegionIterator(this);
    while (rects.HaveRects()) {
      yield rects.GetRect();
      rects.Next();
    }
  },
});

function* eachPixel<
  Data extends { Width: number; Height: number },
  Pixel extends { MoveTo(data: Data, x: number, y: number): void },
>(data: Data, pixel: Pixel): Iterator<Pixel> {
  const { Width, Height } = data;
  for (let i = 0; i < Width * Height; i++) {
    pixel.MoveTo(data, i % Width, Math.floor(i / Width));
    yield pixel;
  }
}

extend(AlphaPixelData, {
  [Symbol.iterator]() {
    return eachPixel(this, this.GetPixels());
  },
});
extend(NativePixelData, {
  [Symbol.iterator]() {
    return eachPixel(this, this.GetPixels());
  },
});
