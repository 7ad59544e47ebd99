/** The common `sys.color`, `sys.float` and `sys.string` resources, close to a phone's default theme. */

/** Light, dark, and the names that share them. */
const COLORS: readonly (readonly [string, string, string])[] = [
  [
    '#E5000000',
    '#E5FFFFFF',
    'font_primary icon_primary text_primary titlebar_text titlebar_icon toolbar_text toolbar_icon focused_content_primary',
  ],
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
  [
    '#33000000',
    '#33FFFFFF',
    'font_fourth icon_fourth fourth comp_divider list_separator subheading_separator button_divider',
  ],
  ['#FF000000', '#FFFFFFFF', 'primary font icon foreground container comp_foreground_primary comp_background_neutral'],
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
    'brand brand_font focused_bg subtab_line_on toolbar_icon_actived toolbar_text_actived font_emphasize icon_emphasize background_emphasize comp_background_emphasize interactive_active interactive_focus emphasize activated component_activated text_primary_activated text_hyperlink floating_button_bg_normal bottom_tab_text_on bottom_tab_icon subtab_text_on focused_outline',
  ],
  ['#660A59F7', '#66317AF7', 'icon_sub_emphasize'],
  ['#330A59F7', '#33317AF7', 'comp_emphasize_secondary interactive_select text_highlight_bg'],
  ['#190A59F7', '#19317AF7', 'comp_emphasize_tertiary'],
  ['#FFE84026', '#FFD94838', 'warning handup badge_red'],
  ['#FFED6F21', '#FFDB6B42', 'alert'],
  ['#FF64BB5C', '#FF5BA854', 'confirm connected'],
  ['#FFFFFFFF', '#FF000000', 'background_primary background titlebar_bg toolbar_bg bottom_tab_bg'],
  [
    '#FFF1F3F5',
    '#FF000000',
    'background_secondary sub_background comp_background_gray panel_bg gray_01 titlebar_sub_bg toolbar_sub_bg bottom_tab_sub_bg',
  ],
  ['#FFE5E5EA', '#FF202224', 'background_tertiary gray_02'],
  ['#FFD1D1D6', '#FF2E3033', 'background_fourth gray_03'],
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
  ['#00000000', '#00000000', 'background_transparent subtab_bg'],
  ['#FFFFFFFF', '#FF666666', 'foreground_contrary_disable'],
  ['#CC000000', '#E5000000', 'mask_thick mask_primary'],
  ['#33000000', '#66000000', 'mask_thin mask_fourth'],
  ['#66000000', '#66000000', 'mask_light mask_tertiary'],
  ['#99000000', '#99000000', 'mask_regular mask_secondary'],
];

/** `multi_color_01` or `palette1` and so on, in light and in dark mode. */
const PALETTE = [
  '564AF7 46B1E3 61CFBE 64BB5C A5D61D AC49F5 E64566 E84026 ED6F21 F9A01E F7CE00',
  '5F58C7 4796C4 5AADA0 5BA854 86AD53 8C55C2 D64966 D94838 DB6B42 E08C3A D1A738',
];
const PALETTE_AUX = [
  '7E8FFB 86C5E3 92D6CC 92C48D BDDB69 C386F0 E67C92 E87361 ED955F F9BC64 F5DC62',
  '26348C 467794 4C7A73 5C8059 6B8052 634794 A14A5C 9C554B 9E644F 9E7349 997E39',
];

const FLOATS: Readonly<Record<string, string>> = {
  '96fp': 'text_size_headline1',
  '72fp': 'text_size_headline2',
  '60fp': 'text_size_headline3',
  '56fp': 'Display_L',
  '48fp': 'Display_M text_size_headline4',
  '38fp': 'Display_S text_size_headline5',
  '30fp': 'Title_L text_size_headline6',
  '24fp': 'Title_M text_size_headline7',
  '20fp': 'Title_S text_size_headline8 text_size_dialog_tittle',
  '18fp': 'Subtitle_L text_size_sub_title1 text_size_headline9',
  '16fp': 'Subtitle_M Body_L text_size_sub_title2 text_size_body1 text_size_button1',
  '14fp': 'Subtitle_S Body_M text_size_sub_title3 text_size_body2 text_size_button2 text_size_over_line',
  '12fp': 'Body_S Caption_L text_size_body3 text_size_button3',
  '10fp': 'Caption_M text_size_caption text_size_caption1 text_size_chart1',
  '8fp': 'Caption_S',
  '0vp': 'default_padding_bottom_flexible',
  '1px': 'border_small',
  '2vp': 'text_margin_vertical corner_radius_progress_bar',
  '4vp': 'corner_radius_default_xs text_paragraph_margin_xs corner_radius_mark elements_margin_horizontal_s',
  '8vp':
    'corner_radius_default_s corner_radius_clicked elements_margin_vertical_m elements_margin_horizontal_m text_margin_horizontal text_paragraph_margin_s',
  '12vp':
    'corner_radius_default_m default_padding_start default_padding_end card_margin_start card_margin_end card_margin_middle',
  '16vp':
    'corner_radius_default_l corner_radius_card corner_radius_notification text_paragraph_margin_m elements_margin_vertical_l elements_margin_horizontal_l',
  '20vp': 'corner_radius_button corner_radius_menu corner_radius_text_field',
  '24vp': 'corner_radius_default_xl max_padding_start max_padding_end default_padding_top default_padding_bottom_fixed',
  '32vp': 'corner_radius_dialog corner_radius_panel',
  '56vp': 'titlebar_default_height',
};

const OPACITIES: Readonly<Record<string, number>> = {
  primary: 0.9,
  secondary: 0.6,
  tertiary: 0.4,
  disabled: 0.4,
  disable: 0.4,
  fourth: 0.2,
  highlight_bg: 0.2,
  normal_bg: 0.1,
};

/** With `_dark` after it, a name stands for its dark colour in either mode. */
function colorNamed(written: string, isDark: () => boolean): string | undefined {
  const name = written.replace(/_dark$/, '');
  const mode = name !== written || isDark() ? 1 : 0;
  const [, aux, place] = /^(?:multi_color|palette)(_aux)?_?(\d+)$/.exec(name) ?? [];
  const rgb = (aux ? PALETTE_AUX : PALETTE)[mode].split(' ')[Number(place) - 1];
  return rgb ? `#FF${rgb}` : COLORS.find((entry) => entry[2].split(' ').includes(name))?.[mode];
}

/** `key` is `color.brand` or `float.Body_L`. The older `ohos_id_` names share the newer ones' values. */
export function systemValue(key: string, isDark: () => boolean): string | number | undefined {
  const [type, written = ''] = key.split('.');
  const name = written.replace(/^ohos_(?:id_|fa_)?(?:color_)?/, '');
  const among = (names: string): boolean => names.split(' ').includes(name);
  if (type === 'color') return colorNamed(name, isDark);
  if (type === 'string') return name.startsWith('text_font_family') ? 'HarmonyOS Sans' : undefined;
  if (type !== 'float') return undefined;
  const level = /^(?:padding|corner_radius)_(?:level(\d+)|none)$/.exec(name);
  if (level) return `${2 * Number(level[1] ?? 0)}vp`;
  const opacity = /^alpha_(?:content_)?(\w+)$/.exec(name);
  return opacity ? OPACITIES[opacity[1]] : Object.keys(FLOATS).find((size) => among(FLOATS[size]));
}
