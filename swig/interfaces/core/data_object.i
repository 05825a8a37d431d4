// What goes on the clipboard or is dragged.
%{
#include "core/system/scripted_data.h"
%}

enum wxDataFormatId { wxDF_INVALID, wxDF_TEXT, wxDF_BITMAP, wxDF_METAFILE, wxDF_SYLK, wxDF_DIF, wxDF_TIFF, wxDF_OEMTEXT,
  wxDF_DIB, wxDF_PALETTE, wxDF_PENDATA, wxDF_RIFF, wxDF_WAVE, wxDF_UNICODETEXT, wxDF_ENHMETAFILE, wxDF_FILENAME,
  wxDF_LOCALE, wxDF_PRIVATE, wxDF_HTML, wxDF_PNG, wxDF_MAX };

%doc(wxDataFormat, "A kind of data: a standard one, or one with a name of your own.")
%value(wxDataFormat)
%properties(wxDataFormat, "Id Type")
%headless(wxDataFormat)
class wxDataFormat {
public:
  %extend {
    wxDataFormat(wxDataFormatId format = wxDF_INVALID) {
      auto *made = new wxDataFormat;
      if (format != wxDF_INVALID) made->SetType(format);
      return made;
    }
  }
  wxDataFormat(const wxString &format);
  wxString GetId() const;
  wxDataFormatId GetType() const;
  void SetId(const wxString &format);
  void SetType(wxDataFormatId type);
  %equality(wxDataFormat)
  %extend {
    bool Equals(wxDataFormatId other) const { return $self->GetType() == other; }
  }
};

%headless(Stock_FormatInvalid)
%stock(wxDataFormat, FormatInvalid, wxFormatInvalid)

%doc(wxDataObject, "Data in one or more formats, for the clipboard or a drag. A subclass overrides GetAllFormats, GetDataSize, GetDataHere and SetData.")
%properties(wxDataObject, "AllFormats FormatCount PreferredFormat")
%implementation(wxDataObject, data::Scripted<data::Empty>)
%headless(wxDataObject)
class wxDataObject {
public:
  enum Direction { Get, Set, Both };
  wxDataObject();
  virtual ~wxDataObject();
  size_t GetFormatCount(Direction dir = Get) const;
  virtual wxDataFormat GetPreferredFormat(wxDataObject::Direction dir = wxDataObject::Get) const;
  bool IsSupported(const wxDataFormat &format, Direction dir = Get) const;
  %override_as(GetAllFormats, OfferedFormats)
  %override_as(GetDataSize, OfferedSize)
  %override_as(GetDataHere, OfferedBytes)
  %override_as(SetData, AcceptBytes)
  %extend {
    std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir = wxDataObject::Get) const {
      return data::FormatsOf(*$self, dir);
    }
    size_t OfferedSize(const wxDataFormat &format) const { return $self->GetDataSize(format); }
    bool OfferedBytes(const wxDataFormat &format, const WritableBytes &buf) const { return data::CopyOut(*$self, format, buf); }
    bool AcceptBytes(const wxDataFormat &format, Bytes buf) { return data::CopyIn(*$self, format, buf); }
  }
};

%doc(wxDataObjectSimple, "Data in one format. A subclass overrides GetDataSize, GetDataHere and SetData, which take no format.")
%properties(wxDataObjectSimple, "DataSize Format")
%implementation(wxDataObjectSimple, data::ScriptedSimple<wxDataObjectSimple>)
class wxDataObjectSimple : public wxDataObject {
public:
  const wxDataFormat &GetFormat() const;
  void SetFormat(const wxDataFormat &format);
  wxDataObjectSimple(const wxDataFormat &format = wxFormatInvalid);
  wxDataObjectSimple(const wxString &formatName);
  %override_as(GetDataSize, OfferedSimpleSize)
  %override_as(GetDataHere, OfferedSimpleBytes)
  %override_as(SetData, AcceptSimpleBytes)
  %extend {
    size_t OfferedSimpleSize() const { return static_cast<const wxDataObject *>($self)->GetDataSize($self->GetFormat()); }
    bool OfferedSimpleBytes(const WritableBytes &buf) const { return data::CopyOut(*$self, $self->GetFormat(), buf); }
    bool AcceptSimpleBytes(Bytes buf) { return data::CopyIn(*$self, $self->GetFormat(), buf); }
  }
};

%doc(wxDataObjectComposite, "The same data in several formats, each held by a simple data object.")
%properties(wxDataObjectComposite, "ReceivedFormat")
%implementation(wxDataObjectComposite, data::Scripted<wxDataObjectComposite>)
class wxDataObjectComposite : public wxDataObject {
public:
  wxDataObjectComposite();
  void Add(Adopted<wxDataObjectSimple> dataObject, bool preferred = false);
  wxDataFormat GetReceivedFormat() const;
  wxDataObjectSimple *GetObject(const wxDataFormat &format, wxDataObject::Direction dir = wxDataObject::Get) const;
};

%doc(wxTextDataObject, "Plain text.")
%properties(wxTextDataObject, "Text TextLength")
%implementation(wxTextDataObject, data::Text)
class wxTextDataObject : public wxDataObjectSimple {
public:
  wxTextDataObject(const AnyString &text = wxEmptyString);
  size_t GetTextLength() const;
  virtual void SetText(const AnyString &strText);
  %override_as(GetText, OfferedText)
  %extend {
    AnyString OfferedText() const { return $self->GetText(); }
  }
};

%doc(wxURLDataObject, "A URL, offered both as a link and as text.")
%properties(wxURLDataObject, "URL")
%implementation(wxURLDataObject, data::Scripted<wxURLDataObject>)
class wxURLDataObject : public wxDataObjectComposite {
public:
  wxURLDataObject(const wxString &url = wxEmptyString);
  wxString GetURL() const;
  void SetURL(const wxString &url);
};

%doc(wxFileDataObject, "A list of files, by their absolute paths.")
%properties(wxFileDataObject, "Filenames")
%implementation(wxFileDataObject, data::ScriptedSimple<data::Checked<wxFileDataObject>>)
class wxFileDataObject : public wxDataObjectSimple {
public:
  wxFileDataObject();
  void AddFile(const wxString &file);
  const wxArrayString &GetFilenames() const;
};

%doc(wxHTMLDataObject, "A piece of HTML.")
%implementation(wxHTMLDataObject, data::ScriptedSimple<data::Html>)
%properties(wxHTMLDataObject, "HTML")
class wxHTMLDataObject : public wxDataObjectSimple {
public:
  wxHTMLDataObject(const wxString &html = wxEmptyString);
  wxString GetHTML() const;
  void SetHTML(const wxString &html);
};

%doc(wxCustomDataObject, "Bytes in a format of your own.")
%properties(wxCustomDataObject, "Data Size")
%implementation(wxCustomDataObject, data::ScriptedSimple<wxCustomDataObject>)
class wxCustomDataObject : public wxDataObjectSimple {
public:
  wxCustomDataObject(const wxDataFormat &format = wxFormatInvalid);
  wxCustomDataObject(const wxString &formatName);
  size_t GetSize() const;
  %extend {
    Bytes GetData() const { return {static_cast<const unsigned char *>($self->GetData()), $self->GetSize()}; }
  }
};

%doc(wxBitmapDataObject, "A picture, as a bitmap.")
%properties(wxBitmapDataObject, "Bitmap")
%implementation(wxBitmapDataObject, data::ScriptedSimple<data::Checked<wxBitmapDataObject>>)
class wxBitmapDataObject : public wxDataObjectSimple {
public:
  wxBitmapDataObject(const wxBitmap &bitmap = wxNullBitmap);
  wxBitmap GetBitmap() const;
  void SetBitmap(const wxBitmap &bitmap);
};

%doc(wxImageDataObject, "A picture, as an image.")
%properties(wxImageDataObject, "Image")
%implementation(wxImageDataObject, data::ScriptedSimple<wxImageDataObject>)
class wxImageDataObject : public wxCustomDataObject {
public:
  wxImageDataObject(const wxImage &image = wxNullImage);
  wxImage GetImage() const;
  void SetImage(const wxImage &image);
};
