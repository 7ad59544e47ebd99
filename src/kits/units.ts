import { DENSITY, setting } from '../state/system.js';

/** The window is this many lpx wide. */
const DESIGN_WIDTH = 720;

const pxPerFp = (): number => DENSITY * setting('fontScale');
const pxPerLpx = (): number => (setting('width') * DENSITY) / DESIGN_WIDTH;

export const vp2px = (value: number): number => value * DENSITY;
export const px2vp = (value: number): number => value / DENSITY;
export const fp2px = (value: number): number => value * pxPerFp();
export const px2fp = (value: number): number => value / pxPerFp();
export const lpx2px = (value: number): number => value * pxPerLpx();
export const px2lpx = (value: number): number => value / pxPerLpx();

export function windowSize(): { width: number; height: number } {
  return { width: Math.round(vp2px(setting('width'))), height: Math.round(vp2px(setting('height'))) };
}
