// Generated from swig/interfaces/core/message_dialog.i by `npm run generate`. Do not edit.
export const members = {
  MessageDialog: function (m, rt) {
    return [class {
      SetExtendedMessage(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MessageDialog.SetExtendedMessage', ['void extendedMessage:string'])(this, a); }
      SetMessage(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MessageDialog.SetMessage', ['void message:string'])(this, a); }
      GetCaption(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MessageDialog.GetCaption', ['string'])(this, a); }
      GetMessage(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MessageDialog.GetMessage', ['string'])(this, a); }
      GetExtendedMessage(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MessageDialog.GetExtendedMessage', ['string'])(this, a); }
      GetMessageDialogStyle(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MessageDialog.GetMessageDialogStyle', ['long'])(this, a); }
      HasCustomLabels(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MessageDialog.HasCustomLabels', ['bool'])(this, a); }
      GetYesLabel(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MessageDialog.GetYesLabel', ['string'])(this, a); }
      GetNoLabel(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MessageDialog.GetNoLabel', ['string'])(this, a); }
      GetOKLabel(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MessageDialog.GetOKLabel', ['string'])(this, a); }
      GetCancelLabel(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MessageDialog.GetCancelLabel', ['string'])(this, a); }
      GetHelpLabel(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MessageDialog.GetHelpLabel', ['string'])(this, a); }
      GetEffectiveIcon(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MessageDialog.GetEffectiveIcon', ['long'])(this, a); }
      SetHelpLabel(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MessageDialog.SetHelpLabel', ['bool help:label'])(this, a); }
      SetOKLabel(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MessageDialog.SetOKLabel', ['bool ok:label'])(this, a); }
      SetOKCancelLabels(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MessageDialog.SetOKCancelLabels', ['bool ok:label cancel:label'])(this, a); }
      SetYesNoLabels(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MessageDialog.SetYesNoLabels', ['bool yes:label no:label'])(this, a); }
      SetYesNoCancelLabels(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MessageDialog.SetYesNoCancelLabels', ['bool yes:label no:label cancel:label'])(this, a); }
      get CancelLabel() { return this.GetCancelLabel(); }
      get Caption() { return this.GetCaption(); }
      get EffectiveIcon() { return this.GetEffectiveIcon(); }
      get ExtendedMessage() { return this.GetExtendedMessage(); }
      set ExtendedMessage(value) { this.SetExtendedMessage(value); }
      get HelpLabel() { return this.GetHelpLabel(); }
      set HelpLabel(value) { this.SetHelpLabel(value); }
      get Message() { return this.GetMessage(); }
      set Message(value) { this.SetMessage(value); }
      get MessageDialogStyle() { return this.GetMessageDialogStyle(); }
      get NoLabel() { return this.GetNoLabel(); }
      get OKLabel() { return this.GetOKLabel(); }
      set OKLabel(value) { this.SetOKLabel(value); }
      get YesLabel() { return this.GetYesLabel(); }
    }, { constructors: ['void parent:Window? message:string caption=string style=long pos=Point'], virtuals: [] }];
  },
  GenericMessageDialog: function (m, rt) {
    return [class {
      SetExtendedMessage(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GenericMessageDialog.SetExtendedMessage', ['void extendedMessage:string'])(this, a); }
      SetMessage(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GenericMessageDialog.SetMessage', ['void message:string'])(this, a); }
      GetCaption(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GenericMessageDialog.GetCaption', ['string'])(this, a); }
      GetMessage(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GenericMessageDialog.GetMessage', ['string'])(this, a); }
      GetExtendedMessage(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GenericMessageDialog.GetExtendedMessage', ['string'])(this, a); }
      GetMessageDialogStyle(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GenericMessageDialog.GetMessageDialogStyle', ['long'])(this, a); }
      HasCustomLabels(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GenericMessageDialog.HasCustomLabels', ['bool'])(this, a); }
      GetYesLabel(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GenericMessageDialog.GetYesLabel', ['string'])(this, a); }
      GetNoLabel(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GenericMessageDialog.GetNoLabel', ['string'])(this, a); }
      GetOKLabel(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GenericMessageDialog.GetOKLabel', ['string'])(this, a); }
      GetCancelLabel(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GenericMessageDialog.GetCancelLabel', ['string'])(this, a); }
      GetHelpLabel(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GenericMessageDialog.GetHelpLabel', ['string'])(this, a); }
      GetEffectiveIcon(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'GenericMessageDialog.GetEffectiveIcon', ['long'])(this, a); }
      SetHelpLabel(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'GenericMessageDialog.SetHelpLabel', ['bool help:label'])(this, a); }
      SetOKLabel(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'GenericMessageDialog.SetOKLabel', ['bool ok:label'])(this, a); }
      SetOKCancelLabels(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'GenericMessageDialog.SetOKCancelLabels', ['bool ok:label cancel:label'])(this, a); }
      SetYesNoLabels(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'GenericMessageDialog.SetYesNoLabels', ['bool yes:label no:label'])(this, a); }
      SetYesNoCancelLabels(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'GenericMessageDialog.SetYesNoCancelLabels', ['bool yes:label no:label cancel:label'])(this, a); }
      get CancelLabel() { return this.GetCancelLabel(); }
      get Caption() { return this.GetCaption(); }
      get EffectiveIcon() { return this.GetEffectiveIcon(); }
      get ExtendedMessage() { return this.GetExtendedMessage(); }
      set ExtendedMessage(value) { this.SetExtendedMessage(value); }
      get HelpLabel() { return this.GetHelpLabel(); }
      set HelpLabel(value) { this.SetHelpLabel(value); }
      get Message() { return this.GetMessage(); }
      set Message(value) { this.SetMessage(value); }
      get MessageDialogStyle() { return this.GetMessageDialogStyle(); }
      get NoLabel() { return this.GetNoLabel(); }
      get OKLabel() { return this.GetOKLabel(); }
      set OKLabel(value) { this.SetOKLabel(value); }
      get YesLabel() { return this.GetYesLabel(); }
    }, { constructors: ['void parent:Window? message:string caption=string style=long pos=Point'], virtuals: [] }];
  },
  RichMessageDialog: function (m, rt) {
    return [class {
      ShowCheckBox(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'RichMessageDialog.ShowCheckBox', ['void checkBoxText:string checked=bool'])(this, a); }
      GetCheckBoxText(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'RichMessageDialog.GetCheckBoxText', ['string'])(this, a); }
      ShowDetailedText(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'RichMessageDialog.ShowDetailedText', ['void detailedText:string'])(this, a); }
      GetDetailedText(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'RichMessageDialog.GetDetailedText', ['string'])(this, a); }
      SetFooterText(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'RichMessageDialog.SetFooterText', ['void footerText:string'])(this, a); }
      GetFooterText(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'RichMessageDialog.GetFooterText', ['string'])(this, a); }
      SetFooterIcon(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'RichMessageDialog.SetFooterIcon', ['void icon:int'])(this, a); }
      GetFooterIcon(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'RichMessageDialog.GetFooterIcon', ['int'])(this, a); }
      IsCheckBoxChecked(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'RichMessageDialog.IsCheckBoxChecked', ['bool'])(this, a); }
      get CheckBoxText() { return this.GetCheckBoxText(); }
      get DetailedText() { return this.GetDetailedText(); }
      get FooterIcon() { return this.GetFooterIcon(); }
      set FooterIcon(value) { this.SetFooterIcon(value); }
      get FooterText() { return this.GetFooterText(); }
      set FooterText(value) { this.SetFooterText(value); }
    }, { constructors: ['void parent:Window? message:string caption=string style=long'], virtuals: [] }];
  },
};
