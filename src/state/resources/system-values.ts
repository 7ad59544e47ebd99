/** The common `sys.color` and `sys.float` resources, close to a phone's default theme. */

/** Light, dark, and the names that share them. */
const COLORS: readonly (readonly [string, string, string])[] = [
  ['#E5000000', '#E5FFFFFF', 'font_primary icon_primary text_primary titlebar_text titlebar_icon'],
  [
    '#99000000',
    '#99FFFFFF',
    'font_secondary icon_secondary text_secondary text_hint secondary bottom_tab_text_off subtab_text_off',
  ],
  [
    '#66000000',
    '#66FFFFFF',
    'font_tertiary icon_tertiary text_tertiary tertiary bottom_tab_icon_off switch_outline_off',
  ],
  ['#33000000', '#33FFFFFF', 'font_fourth icon_fourth fourth comp_divider list_separator subheading_separator'],
  ['#FF000000', '#FFFFFFFF', 'primary foreground container comp_foreground_primary comp_background_neutral'],
  [
    '#FFFFFFFF',
    '#FFFFFFFF',
    'white font_on_primary icon_on_primary on_primary text_primary_contrary primary_contrary foreground_contrary comp_common_contrary comp_background_primary_contrary',
  ],
  ['#99FFFFFF', '#99FFFFFF', 'font_on_secondary icon_on_secondary text_secondary_contrary'],
  ['#66FFFFFF', '#66FFFFFF', 'font_on_tertiary icon_on_tertiary text_tertiary_contrary'],
  ['#33FFFFFF', '#33FFFFFF', 'font_on_fourth icon_on_fourth'],
  ['#FF000000', '#FF000000', 'black'],
  [
    '#FF0A59F7',
    '#FF317AF7',
    'brand font_emphasize icon_emphasize background_emphasize comp_background_emphasize interactive_active interactive_focus emphasize activated component_activated text_primary_activated text_hyperlink floating_button_bg_normal bottom_tab_text_on bottom_tab_icon subtab_text_on focused_outline',
  ],
  ['#660A59F7', '#66317AF7', 'icon_sub_emphasize'],
  ['#330A59F7', '#33317AF7', 'comp_emphasize_secondary interactive_select text_highlight_bg'],
  ['#190A59F7', '#19317AF7', 'comp_emphasize_tertiary'],
  ['#FFE84026', '#FFD94838', 'warning handup badge_red'],
  ['#FFED6F21', '#FFDB6B42', 'alert'],
  ['#FF64BB5C', '#FF5BA854', 'confirm connected'],
  ['#FFFFFFFF', '#FF000000', 'background_primary background'],
  ['#FFF1F3F5', '#FF000000', 'background_secondary sub_background comp_background_gray panel_bg'],
  ['#FFE5E5EA', '#FF202224', 'background_tertiary'],
  ['#FFD1D1D6', '#FF2E3033', 'background_fourth'],
  ['#FFFFFFFF', '#FF202224', 'comp_background_primary comp_background_list_card card_bg list_card_bg dialog_bg'],
  [
    '#19000000',
    '#19FFFFFF',
    'comp_background_secondary interactive_pressed interactive_click click_effect component_normal',
  ],
  [
    '#0C000000',
    '#19FFFFFF',
    'comp_background_tertiary interactive_hover hover button_normal text_field_sub_bg text_field_bg',
  ],
  ['#00000000', '#00000000', 'background_transparent'],
  ['#33000000', '#66000000', 'mask_thin mask_fourth'],
  ['#66000000', '#66000000', 'mask_light mask_tertiary'],
  ['#99000000', '#99000000', 'mask_regular mask_secondary'],
];

const FLOATS: Readonly<Record<string, string>> = {
  '56fp': 'Display_L',
  '48fp': 'Display_M text_size_headline4',
  '38fp': 'Display_S text_size_headline5',
  '30fp': 'Title_L text_size_headline6',
  '24fp': 'Title_M text_size_headline7',
  '20fp': 'Title_S text_size_headline8 text_size_dialog_tittle',
  '18fp': 'Subtitle_L text_size_sub_title1',
  '16fp': 'Subtitle_M Body_L text_size_sub_title2 text_size_body1 text_size_button1',
  '14fp': 'Subtitle_S Body_M text_size_sub_title3 text_size_body2 text_size_button2',
  '12fp': 'Body_S Caption_L text_size_body3 text_size_button3',
  '10fp': 'Caption_M text_size_caption text_size_caption1',
  '2vp': 'text_margin_vertical',
  '4vp': 'corner_radius_default_xs text_paragraph_margin_xs',
  '8vp':
    'corner_radius_default_s corner_radius_clicked elements_margin_vertical_m elements_margin_horizontal_m text_margin_horizontal text_paragraph_margin_s',
  '12vp':
    'corner_radius_default_m default_padding_start default_padding_end card_margin_start card_margin_end card_margin_middle',
  '16vp': 'corner_radius_default_l corner_radius_card elements_margin_vertical_l elements_margin_horizontal_l',
  '20vp': 'corner_radius_button corner_radius_menu corner_radius_text_field',
  '24vp': 'corner_radius_default_xl max_padding_start max_padding_end default_padding_top default_padding_bottom_fixed',
  '32vp': 'corner_radius_dialog corner_radius_panel',
};

const OPACITIES: Readonly<Record<string, number>> = {
  primary: 0.9,
  secondary: 0.6,
  tertiary: 0.4,
  disabled: 0.4,
  disable: 0.4,
  fourth: 0.2,
};

/** `key` is `color.brand` or `float.Body_L`. The older `ohos_id_` names share the newer ones' values. */
export function systemValue(key: string, isDark: () => boolean): string | number | undefined {
  const [type, written = ''] = key.split('.');
  const name = written.replace(/^ohos_(?:id_|fa_)?(?:color_)?/, '');
  const among = (names: string): boolean => names.split(' ').includes(name);
  if (type === 'color') return COLORS.find((entry) => among(entry[2]))?.[isDark() ? 1 : 0];
  if (type !== 'float') return undefined;
  const level = /^(?:padding|corner_radius)_(?:level(\d+)|none)$/.exec(name);
  if (level) return `${2 * Number(level[1] ?? 0)}vp`;
  const opacity = /^alpha_(?:content_)?([a-z]+)$/.exec(name);
  return opacity ? OPACITIES[opacity[1]] : Object.keys(FLOATS).find((size) => among(FLOATS[size]));
}
