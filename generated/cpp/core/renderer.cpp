// Generated from swig/interfaces/core/renderer.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/renderer.h>
#include "core/drawing/guards.h"
#include "port/drawing.h"
static Owned< wxSplitterRenderParams > wxRendererNative_GetSplitterParams(wxRendererNative *self,wxWindow const *win){
      return new wxSplitterRenderParams(self->GetSplitterParams(win));
    }

static void _wrap_new_wxHeaderButtonParams(Call &args) {
  wxHeaderButtonParams *result;
  result = (wxHeaderButtonParams *)new wxHeaderButtonParams();
  args.WriteNew(result);
}

static void _wrap_wxHeaderButtonParams_m_arrowColour_set([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  wxColour arg2{};
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  if (args.Next()) arg2 = args.Read<wxColour>();
  if (arg1) (arg1)->m_arrowColour = arg2;
}

static void _wrap_wxHeaderButtonParams_m_arrowColour_get([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  wxColour result =  ((arg1)->m_arrowColour);
  args.Write(result);
}

static void _wrap_wxHeaderButtonParams_m_selectionColour_set([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  wxColour arg2{};
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  if (args.Next()) arg2 = args.Read<wxColour>();
  if (arg1) (arg1)->m_selectionColour = arg2;
}

static void _wrap_wxHeaderButtonParams_m_selectionColour_get([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  wxColour result =  ((arg1)->m_selectionColour);
  args.Write(result);
}

static void _wrap_wxHeaderButtonParams_m_labelText_set([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->m_labelText = arg2;
}

static void _wrap_wxHeaderButtonParams_m_labelText_get([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  wxString result =  ((arg1)->m_labelText);
  args.Write(result);
}

static void _wrap_wxHeaderButtonParams_m_labelFont_set([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  wxFont arg2{};
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  if (args.Next()) arg2 = args.Read<wxFont>();
  if (arg1) (arg1)->m_labelFont = arg2;
}

static void _wrap_wxHeaderButtonParams_m_labelFont_get([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  wxFont result =  ((arg1)->m_labelFont);
  args.Write(result);
}

static void _wrap_wxHeaderButtonParams_m_labelColour_set([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  wxColour arg2{};
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  if (args.Next()) arg2 = args.Read<wxColour>();
  if (arg1) (arg1)->m_labelColour = arg2;
}

static void _wrap_wxHeaderButtonParams_m_labelColour_get([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  wxColour result =  ((arg1)->m_labelColour);
  args.Write(result);
}

static void _wrap_wxHeaderButtonParams_m_labelBitmap_set([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  wxBitmap arg2{};
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  if (args.Next()) arg2 = args.Read<wxBitmap>();
  if (arg1) (arg1)->m_labelBitmap = arg2;
}

static void _wrap_wxHeaderButtonParams_m_labelBitmap_get([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  wxBitmap result =  ((arg1)->m_labelBitmap);
  args.Write(result);
}

static void _wrap_wxHeaderButtonParams_m_labelAlignment_set([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->m_labelAlignment = arg2;
}

static void _wrap_wxHeaderButtonParams_m_labelAlignment_get([[maybe_unused]] Call &args) {
  wxHeaderButtonParams *arg1 = (wxHeaderButtonParams *) 0 ;
  arg1 = args.ReadSelf<wxHeaderButtonParams>();
  int result = (int) ((arg1)->m_labelAlignment);
  args.Write(result);
}

static void _wrap_new_wxSplitterRenderParams(Call &args) {
  wxCoord arg1{};
  wxCoord arg2{};
  bool arg3{};
  wxSplitterRenderParams *result;
  if (args.Next()) arg1 = args.Read<wxCoord>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<bool>();
  result = (wxSplitterRenderParams *)new wxSplitterRenderParams(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxSplitterRenderParams_widthSash_get([[maybe_unused]] Call &args) {
  wxSplitterRenderParams *arg1 = (wxSplitterRenderParams *) 0 ;
  arg1 = args.ReadSelf<wxSplitterRenderParams>();
  wxCoord result = (wxCoord) ((arg1)->widthSash);
  args.Write(result);
}

static void _wrap_wxSplitterRenderParams_border_get([[maybe_unused]] Call &args) {
  wxSplitterRenderParams *arg1 = (wxSplitterRenderParams *) 0 ;
  arg1 = args.ReadSelf<wxSplitterRenderParams>();
  wxCoord result = (wxCoord) ((arg1)->border);
  args.Write(result);
}

static void _wrap_wxSplitterRenderParams_isHotSensitive_get([[maybe_unused]] Call &args) {
  wxSplitterRenderParams *arg1 = (wxSplitterRenderParams *) 0 ;
  arg1 = args.ReadSelf<wxSplitterRenderParams>();
  bool result = (bool)(bool) ((arg1)->isHotSensitive);
  args.Write(result);
}

static void _wrap_wxRendererNative_DrawCheckBox([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawCheckBox(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawComboBoxDropButton([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawComboBoxDropButton(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawDropArrow([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawDropArrow(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawFocusRect([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawFocusRect(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawGauge([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5{};
  int arg6{};
  int arg7 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  {
    [[maybe_unused]] auto *self = arg1;
    RequireRange(arg5 >= 0 && arg5 <= arg6 && arg6 > 0, "value must be from 0 to max, and max above 0");
    (arg1)->DrawGauge(arg2,*arg3,(wxRect const &)*arg4,arg5,arg6,arg7);
  }
}

static void _wrap_wxRendererNative_DrawHeaderButton([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  wxHeaderSortIconType arg6 = (wxHeaderSortIconType) wxHDR_SORT_ICON_NONE ;
  wxHeaderButtonParams *arg7 = (wxHeaderButtonParams *) NULL ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<wxHeaderSortIconType>();
  if (args.Next()) arg7 = args.Read<wxHeaderButtonParams *>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  int result = (int)(arg1)->DrawHeaderButton(arg2,*arg3,(wxRect const &)*arg4,arg5,arg6,arg7);
  args.Write(result);
}

static void _wrap_wxRendererNative_DrawHeaderButtonContents([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  wxHeaderSortIconType arg6 = (wxHeaderSortIconType) wxHDR_SORT_ICON_NONE ;
  wxHeaderButtonParams *arg7 = (wxHeaderButtonParams *) NULL ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<wxHeaderSortIconType>();
  if (args.Next()) arg7 = args.Read<wxHeaderButtonParams *>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  int result = (int)(arg1)->DrawHeaderButtonContents(arg2,*arg3,(wxRect const &)*arg4,arg5,arg6,arg7);
  args.Write(result);
}

static void _wrap_wxRendererNative_DrawItemSelectionRect([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawItemSelectionRect(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawItemText([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxString *arg4 = 0 ;
  wxRect *arg5 = 0 ;
  int arg6 = (int) wxALIGN_LEFT|wxALIGN_TOP ;
  int arg7 = (int) 0 ;
  wxEllipsizeMode arg8 = (wxEllipsizeMode) wxELLIPSIZE_END ;
  Referent< wxDC > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxRect > referent5 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<int>();
  if (args.Next()) arg8 = args.Read<wxEllipsizeMode>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg5->x, arg5->y); drawing::RequireWithinLimit(std::fabs(arg5->width), std::fabs(arg5->height));
  (arg1)->DrawItemText(arg2,*arg3,(wxString const &)*arg4,(wxRect const &)*arg5,arg6,arg7,arg8);
}

static void _wrap_wxRendererNative_DrawPushButton([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawPushButton(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawCollapseButton([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawCollapseButton(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_GetCollapseButtonSize([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  Referent< wxDC > referent3 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  wxSize result = (arg1)->GetCollapseButtonSize(arg2,*arg3);
  args.Write(result);
}

static void _wrap_wxRendererNative_DrawSplitterBorder([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawSplitterBorder(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawSplitterSash([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxSize *arg4 = 0 ;
  wxCoord arg5{};
  wxOrientation arg6{};
  int arg7 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxSize > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxCoord>();
  if (args.Next()) arg6 = args.Read<wxOrientation>();
  if (args.Next()) arg7 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  (arg1)->DrawSplitterSash(arg2,*arg3,(wxSize const &)*arg4,arg5,arg6,arg7);
}

static void _wrap_wxRendererNative_DrawTreeItemButton([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawTreeItemButton(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawChoice([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawChoice(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawComboBox([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawComboBox(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawTextCtrl([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawTextCtrl(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawRadioBitmap([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawRadioBitmap(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_DrawCheckMark([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawCheckMark(arg2,*arg3,(wxRect const &)*arg4,arg5);
}

static void _wrap_wxRendererNative_Get([[maybe_unused]] Call &args) {
  wxRendererNative *result = 0 ;
  result = (wxRendererNative *) &wxRendererNative::Get();
  WriteReferred(args, *result);
}

static void _wrap_wxRendererNative_GetDefault([[maybe_unused]] Call &args) {
  wxRendererNative *result = 0 ;
  result = (wxRendererNative *) &wxRendererNative::GetDefault();
  WriteReferred(args, *result);
}

static void _wrap_wxRendererNative_GetGeneric([[maybe_unused]] Call &args) {
  wxRendererNative *result = 0 ;
  result = (wxRendererNative *) &wxRendererNative::GetGeneric();
  WriteReferred(args, *result);
}

static void _wrap_wxRendererNative_GetCheckBoxSize([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) 0 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  wxSize result = (arg1)->GetCheckBoxSize(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxRendererNative_GetCheckMarkSize([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxSize result = (arg1)->GetCheckMarkSize(arg2);
  args.Write(result);
}

static void _wrap_wxRendererNative_GetExpanderSize([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxSize result = (arg1)->GetExpanderSize(arg2);
  args.Write(result);
}

static void _wrap_wxRendererNative_GetHeaderButtonHeight([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  int result = (int)(arg1)->GetHeaderButtonHeight(arg2);
  args.Write(result);
}

static void _wrap_wxRendererNative_GetHeaderButtonMargin([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  int result = (int)(arg1)->GetHeaderButtonMargin(arg2);
  args.Write(result);
}

static void _wrap_wxRendererNative_GetSplitterParams([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  Owned< wxSplitterRenderParams > result = wxRendererNative_GetSplitterParams(arg1,(wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxRendererNative_Set([[maybe_unused]] Call &args) {
  AdoptedOrNull< wxRendererNative > arg1{};
  if (args.Next()) arg1 = args.Read<AdoptedOrNull< wxRendererNative >>();
  OwnedOrNull< wxRendererNative > result = wxRendererNative::Set(std::move(arg1));
  args.Write(result);
}

#if defined(__WXMSW__) || defined(__WXOSX__)
static void _wrap_wxRendererNative_DrawTitleBarBitmap([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  wxTitleBarButton arg5{};
  int arg6 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxTitleBarButton>();
  if (args.Next()) arg6 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (arg1)->DrawTitleBarBitmap(arg2,*arg3,(wxRect const &)*arg4,arg5,arg6);
}
#else
static void _wrap_wxRendererNative_DrawTitleBarBitmap([[maybe_unused]] Call &args) {
  wxRendererNative *arg1 = (wxRendererNative *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  wxTitleBarButton arg5{};
  int arg6 = (int) 0 ;
  Referent< wxDC > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxRendererNative>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxTitleBarButton>();
  if (args.Next()) arg6 = args.Read<int>();
  Require(drawing::SuitsTheme(*arg3), "the theme can draw only on a window's or a bitmap's DC");
  drawing::RequireNearby(arg4->x, arg4->y); drawing::RequireWithinLimit(std::fabs(arg4->width), std::fabs(arg4->height));
  (void)arg1; (void)arg2; (void)arg3; (void)arg4; (void)arg5; (void)arg6;
  FailOnThisPlatform();
}
#endif

namespace {
struct ScriptDelegateRendererNative final : wxDelegateRendererNative, Overridable {
  using Base = wxDelegateRendererNative;
  using Base::Base;
  void DrawCheckBox(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(0, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawCheckBox(win, dc, rect, flags); }
  void DrawComboBoxDropButton(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(1, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawComboBoxDropButton(win, dc, rect, flags); }
  void DrawDropArrow(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(2, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawDropArrow(win, dc, rect, flags); }
  void DrawFocusRect(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(3, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawFocusRect(win, dc, rect, flags); }
  void DrawGauge(wxWindow * win, wxDC & dc, const wxRect & rect, int value, int max, int flags) override { if (!AskScript(4, std::tie(), win, dc, rect, std::as_const(value), std::as_const(max), std::as_const(flags))) return Base::DrawGauge(win, dc, rect, value, max, flags); }
  int DrawHeaderButton(wxWindow * win, wxDC & dc, const wxRect & rect, int flags, wxHeaderSortIconType sortArrow, wxHeaderButtonParams * params) override { int answer{}; if (!AskScript(5, std::tie(answer), win, dc, rect, std::as_const(flags), std::as_const(sortArrow), params)) return Base::DrawHeaderButton(win, dc, rect, flags, sortArrow, params); return answer; }
  int DrawHeaderButtonContents(wxWindow * win, wxDC & dc, const wxRect & rect, int flags, wxHeaderSortIconType sortArrow, wxHeaderButtonParams * params) override { int answer{}; if (!AskScript(6, std::tie(answer), win, dc, rect, std::as_const(flags), std::as_const(sortArrow), params)) return Base::DrawHeaderButtonContents(win, dc, rect, flags, sortArrow, params); return answer; }
  void DrawItemSelectionRect(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(7, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawItemSelectionRect(win, dc, rect, flags); }
  void DrawItemText(wxWindow * win, wxDC & dc, const wxString & text, const wxRect & rect, int align, int flags, wxEllipsizeMode ellipsizeMode) override { if (!AskScript(8, std::tie(), win, dc, text, rect, std::as_const(align), std::as_const(flags), std::as_const(ellipsizeMode))) return Base::DrawItemText(win, dc, text, rect, align, flags, ellipsizeMode); }
  void DrawPushButton(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(9, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawPushButton(win, dc, rect, flags); }
  void DrawCollapseButton(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(10, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawCollapseButton(win, dc, rect, flags); }
  wxSize GetCollapseButtonSize(wxWindow * win, wxDC & dc) override { wxSize answer{}; if (!AskScript(11, std::tie(answer), win, dc)) return Base::GetCollapseButtonSize(win, dc); return answer; }
  void DrawSplitterBorder(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(12, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawSplitterBorder(win, dc, rect, flags); }
  void DrawSplitterSash(wxWindow * win, wxDC & dc, const wxSize & size, wxCoord position, wxOrientation orient, int flags) override { if (!AskScript(13, std::tie(), win, dc, size, std::as_const(position), std::as_const(orient), std::as_const(flags))) return Base::DrawSplitterSash(win, dc, size, position, orient, flags); }
  void DrawTreeItemButton(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(14, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawTreeItemButton(win, dc, rect, flags); }
  void DrawChoice(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(15, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawChoice(win, dc, rect, flags); }
  void DrawComboBox(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(16, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawComboBox(win, dc, rect, flags); }
  void DrawTextCtrl(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(17, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawTextCtrl(win, dc, rect, flags); }
  void DrawRadioBitmap(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(18, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawRadioBitmap(win, dc, rect, flags); }
  void DrawCheckMark(wxWindow * win, wxDC & dc, const wxRect & rect, int flags) override { if (!AskScript(19, std::tie(), win, dc, rect, std::as_const(flags))) return Base::DrawCheckMark(win, dc, rect, flags); }
  wxSize GetCheckBoxSize(wxWindow * win, int flags) override { wxSize answer{}; if (!AskScript(20, std::tie(answer), win, std::as_const(flags))) return Base::GetCheckBoxSize(win, flags); return answer; }
  wxSize GetCheckMarkSize(wxWindow * win) override { wxSize answer{}; if (!AskScript(21, std::tie(answer), win)) return Base::GetCheckMarkSize(win); return answer; }
  wxSize GetExpanderSize(wxWindow * win) override { wxSize answer{}; if (!AskScript(22, std::tie(answer), win)) return Base::GetExpanderSize(win); return answer; }
  int GetHeaderButtonHeight(wxWindow * win) override { int answer{}; if (!AskScript(23, std::tie(answer), win)) return Base::GetHeaderButtonHeight(win); return answer; }
  int GetHeaderButtonMargin(wxWindow * win) override { int answer{}; if (!AskScript(24, std::tie(answer), win)) return Base::GetHeaderButtonMargin(win); return answer; }
};
}
static void _wrap_new_wxDelegateRendererNative__SWIG_0(Call &args) {
  wxDelegateRendererNative *result;
  result = (wxDelegateRendererNative *)new ScriptDelegateRendererNative();
  args.WriteNew(result);
}

static void _wrap_new_wxDelegateRendererNative__SWIG_1(Call &args) {
  Kept< wxRendererNative > arg1{};
  wxDelegateRendererNative *result;
  if (args.Next()) arg1 = args.Read<Kept< wxRendererNative >>();
  result = (wxDelegateRendererNative *)new ScriptDelegateRendererNative(arg1);
  args.WriteNew(result);
}

static const NamedWrapper wrappers[] = {
  {"HeaderButtonParams.constructor#0", _wrap_new_wxHeaderButtonParams},
  {"HeaderButtonParams.m_arrowColour#0", _wrap_wxHeaderButtonParams_m_arrowColour_get},
  {"HeaderButtonParams.m_arrowColour=#0", _wrap_wxHeaderButtonParams_m_arrowColour_set},
  {"HeaderButtonParams.m_selectionColour#0", _wrap_wxHeaderButtonParams_m_selectionColour_get},
  {"HeaderButtonParams.m_selectionColour=#0", _wrap_wxHeaderButtonParams_m_selectionColour_set},
  {"HeaderButtonParams.m_labelText#0", _wrap_wxHeaderButtonParams_m_labelText_get},
  {"HeaderButtonParams.m_labelText=#0", _wrap_wxHeaderButtonParams_m_labelText_set},
  {"HeaderButtonParams.m_labelFont#0", _wrap_wxHeaderButtonParams_m_labelFont_get},
  {"HeaderButtonParams.m_labelFont=#0", _wrap_wxHeaderButtonParams_m_labelFont_set},
  {"HeaderButtonParams.m_labelColour#0", _wrap_wxHeaderButtonParams_m_labelColour_get},
  {"HeaderButtonParams.m_labelColour=#0", _wrap_wxHeaderButtonParams_m_labelColour_set},
  {"HeaderButtonParams.m_labelBitmap#0", _wrap_wxHeaderButtonParams_m_labelBitmap_get},
  {"HeaderButtonParams.m_labelBitmap=#0", _wrap_wxHeaderButtonParams_m_labelBitmap_set},
  {"HeaderButtonParams.m_labelAlignment#0", _wrap_wxHeaderButtonParams_m_labelAlignment_get},
  {"HeaderButtonParams.m_labelAlignment=#0", _wrap_wxHeaderButtonParams_m_labelAlignment_set},
  {"SplitterRenderParams.constructor#0", _wrap_new_wxSplitterRenderParams},
  {"SplitterRenderParams.widthSash#0", _wrap_wxSplitterRenderParams_widthSash_get},
  {"SplitterRenderParams.border#0", _wrap_wxSplitterRenderParams_border_get},
  {"SplitterRenderParams.isHotSensitive#0", _wrap_wxSplitterRenderParams_isHotSensitive_get},
  {"RendererNative.DrawCheckBox#0", _wrap_wxRendererNative_DrawCheckBox},
  {"RendererNative.DrawComboBoxDropButton#0", _wrap_wxRendererNative_DrawComboBoxDropButton},
  {"RendererNative.DrawDropArrow#0", _wrap_wxRendererNative_DrawDropArrow},
  {"RendererNative.DrawFocusRect#0", _wrap_wxRendererNative_DrawFocusRect},
  {"RendererNative.DrawGauge#0", _wrap_wxRendererNative_DrawGauge},
  {"RendererNative.DrawHeaderButton#0", _wrap_wxRendererNative_DrawHeaderButton},
  {"RendererNative.DrawHeaderButtonContents#0", _wrap_wxRendererNative_DrawHeaderButtonContents},
  {"RendererNative.DrawItemSelectionRect#0", _wrap_wxRendererNative_DrawItemSelectionRect},
  {"RendererNative.DrawItemText#0", _wrap_wxRendererNative_DrawItemText},
  {"RendererNative.DrawPushButton#0", _wrap_wxRendererNative_DrawPushButton},
  {"RendererNative.DrawCollapseButton#0", _wrap_wxRendererNative_DrawCollapseButton},
  {"RendererNative.GetCollapseButtonSize#0", _wrap_wxRendererNative_GetCollapseButtonSize},
  {"RendererNative.DrawSplitterBorder#0", _wrap_wxRendererNative_DrawSplitterBorder},
  {"RendererNative.DrawSplitterSash#0", _wrap_wxRendererNative_DrawSplitterSash},
  {"RendererNative.DrawTreeItemButton#0", _wrap_wxRendererNative_DrawTreeItemButton},
  {"RendererNative.DrawChoice#0", _wrap_wxRendererNative_DrawChoice},
  {"RendererNative.DrawComboBox#0", _wrap_wxRendererNative_DrawComboBox},
  {"RendererNative.DrawTextCtrl#0", _wrap_wxRendererNative_DrawTextCtrl},
  {"RendererNative.DrawRadioBitmap#0", _wrap_wxRendererNative_DrawRadioBitmap},
  {"RendererNative.DrawCheckMark#0", _wrap_wxRendererNative_DrawCheckMark},
  {"RendererNative.Get#0", _wrap_wxRendererNative_Get},
  {"RendererNative.GetDefault#0", _wrap_wxRendererNative_GetDefault},
  {"RendererNative.GetGeneric#0", _wrap_wxRendererNative_GetGeneric},
  {"RendererNative.GetCheckBoxSize#0", _wrap_wxRendererNative_GetCheckBoxSize},
  {"RendererNative.GetCheckMarkSize#0", _wrap_wxRendererNative_GetCheckMarkSize},
  {"RendererNative.GetExpanderSize#0", _wrap_wxRendererNative_GetExpanderSize},
  {"RendererNative.GetHeaderButtonHeight#0", _wrap_wxRendererNative_GetHeaderButtonHeight},
  {"RendererNative.GetHeaderButtonMargin#0", _wrap_wxRendererNative_GetHeaderButtonMargin},
  {"RendererNative.GetSplitterParams#0", _wrap_wxRendererNative_GetSplitterParams},
  {"RendererNative.Set#0", _wrap_wxRendererNative_Set},
  {"RendererNative.DrawTitleBarBitmap#0", _wrap_wxRendererNative_DrawTitleBarBitmap},
  {"DelegateRendererNative.constructor#0", _wrap_new_wxDelegateRendererNative__SWIG_0},
  {"DelegateRendererNative.constructor#1", _wrap_new_wxDelegateRendererNative__SWIG_1},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxHeaderButtonParams>("HeaderButtonParams");
  DescribeValue<wxHeaderButtonParams>();
  DescribeClass<wxSplitterRenderParams>("SplitterRenderParams");
  DescribeValue<wxSplitterRenderParams>();
  DescribeClass<wxRendererNative>("RendererNative");
  DescribeClass<wxDelegateRendererNative, wxRendererNative>("DelegateRendererNative");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxTITLEBAR_BUTTON_CLOSE),
    ConstantValue(wxTITLEBAR_BUTTON_MAXIMIZE),
    ConstantValue(wxTITLEBAR_BUTTON_ICONIZE),
    ConstantValue(wxTITLEBAR_BUTTON_RESTORE),
    ConstantValue(wxTITLEBAR_BUTTON_HELP),
    ConstantValue(wxCONTROL_NONE),
    ConstantValue(wxCONTROL_DISABLED),
    ConstantValue(wxCONTROL_FOCUSED),
    ConstantValue(wxCONTROL_PRESSED),
    ConstantValue(wxCONTROL_SPECIAL),
    ConstantValue(wxCONTROL_ISDEFAULT),
    ConstantValue(wxCONTROL_ISSUBMENU),
    ConstantValue(wxCONTROL_EXPANDED),
    ConstantValue(wxCONTROL_SIZEGRIP),
    ConstantValue(wxCONTROL_FLAT),
    ConstantValue(wxCONTROL_CELL),
    ConstantValue(wxCONTROL_CURRENT),
    ConstantValue(wxCONTROL_SELECTED),
    ConstantValue(wxCONTROL_CHECKED),
    ConstantValue(wxCONTROL_CHECKABLE),
    ConstantValue(wxCONTROL_UNDETERMINED),
    ConstantValue(wxHDR_SORT_ICON_NONE),
    ConstantValue(wxHDR_SORT_ICON_UP),
    ConstantValue(wxHDR_SORT_ICON_DOWN),};
  list.strings = {};
}

static const WrapperFile file("renderer", wrappers, DescribeClasses, ListConstants);
