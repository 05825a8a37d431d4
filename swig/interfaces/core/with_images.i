// What the controls with numbered pictures share.
%{
#include <wx/withimages.h>
%}

%{
// Lists stay the script's even when assigned, since wx would delete one that another control still shows.
static void UseImageList(wxWithImages &control, wxImageList *list) {
  Require(!list || objects::FindOrAdd(*list).owner == Owner::Script, "the image list belongs to a control");
  control.SetImageList(list);
}
%}

%doc(wxWithImages, "The methods of the controls whose items show pictures by number.")
%properties(wxWithImages, "ImageCount ImageList")
class wxWithImages {
public:
  enum { NO_IMAGE };
  int GetImageCount() const;
  bool HasImages() const;
  wxImageList *GetImageList() const;
  %extend {
    void SetImages(const std::vector<wxBitmapBundle> &images) {
      for (const wxBitmapBundle &image : images) RequireRange(image.IsOk(), "every image must be valid");
      $self->SetImages(wxWithImages::Images(images.data(), images.data() + images.size()));
    }
    void SetImageList(KeptOrNull<wxImageList> imageList) { UseImageList(*$self, imageList); }
    void AssignImageList(KeptOrNull<wxImageList> imageList) { UseImageList(*$self, imageList); }
  }
};

%number(wxNO_IMAGE, wxWithImages::NO_IMAGE)
