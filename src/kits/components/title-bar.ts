import { FontWeight, HorizontalAlign } from '../../../catalogue/enums.js';
import { drawEach, drawElement, drawIcon, drawLabel, ONE_LINE, themeColor } from './draw.js';

export interface MenuItem {
  readonly value?: unknown;
  readonly label?: unknown;
  readonly isEnabled?: boolean;
  readonly action?: () => void;
}

export interface TitleBarOptions {
  readonly title?: unknown;
  readonly subtitle?: unknown;
  readonly menuItems?: readonly MenuItem[];
}

export function drawMenuItem(item: () => MenuItem, id?: string): void {
  drawIcon(() => item().value, 40, {
    id,
    padding: 8,
    fillColor: themeColor('icon_primary'),
    accessibilityText: () => item().label,
    enabled: () => item().isEnabled !== false,
    opacity: () => (item().isEnabled === false ? 0.4 : 1),
    onClick: () => item().action?.(),
  });
}

export function drawTitles(title: () => unknown, subtitle: () => unknown, fontSize: number): void {
  drawElement('Column', { layoutWeight: 1, alignItems: HorizontalAlign.Start }, () => {
    drawLabel(title, fontSize, 'font_primary', { fontWeight: FontWeight.Bold, ...ONE_LINE });
    drawLabel(subtitle, 14, 'font_secondary', ONE_LINE);
  });
}

export const BAR = { args: { space: 8 }, width: '100%', height: 56, padding: { left: 16, right: 16 } };

export function drawTitleBar(options: TitleBarOptions, drawStart: () => void, drawEnd?: () => void): void {
  drawElement('Row', BAR, () => {
    drawStart();
    drawTitles(
      () => options.title,
      () => options.subtitle,
      20,
    );
    drawEach(
      () => options.menuItems ?? [],
      (item) => drawMenuItem(item),
    );
    drawEnd?.();
  });
}
