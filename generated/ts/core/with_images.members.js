// Generated from swig/interfaces/core/with_images.i by `npm run generate`. Do not edit.
export const members = {
  WithImages: function (m, rt) {
    return [class {
      GetImageCount(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'WithImages.GetImageCount', ['int'])(this, a); }
      HasImages(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'WithImages.HasImages', ['bool'])(this, a); }
      GetImageList(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'WithImages.GetImageList', ['ImageList?'])(this, a); }
      SetImages(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'WithImages.SetImages', ['void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
      SetImageList(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'WithImages.SetImageList', ['void imageList:ImageList?'])(this, a); }
      AssignImageList(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'WithImages.AssignImageList', ['void imageList:ImageList?'])(this, a); }
      get ImageCount() { return this.GetImageCount(); }
      get ImageList() { return this.GetImageList(); }
      set ImageList(value) { this.SetImageList(value); }
    }, { constructors: [], virtuals: [] }];
  },
};
