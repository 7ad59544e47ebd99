import { Curve } from '../../../catalogue/enums.js';
import { bezierCurve, namedCurve, sampledCurve, springCurve, stepsCurve, type Easing } from '../curve.js';
import { partial } from '../missing.js';

const positive = (value: number, otherwise: number): number => (value > 0 ? value : otherwise);

function physicalSpring(setsDuration: boolean) {
  return (velocity: number, ...constants: [mass: number, stiffness: number, damping: number]): Easing => {
    const [mass, stiffness, damping] = constants.map((value) => positive(value, 1));
    return springCurve(
      velocity,
      Math.sqrt(stiffness / mass),
      damping / (2 * Math.sqrt(stiffness * mass)),
      setsDuration,
    );
  };
}

function motion(defaultResponse: number, defaultRatio: number) {
  return (response = 0, ratio = defaultRatio): Easing =>
    springCurve(0, (2 * Math.PI) / positive(response, defaultResponse), ratio < 0 ? defaultRatio : ratio, true);
}

export default partial('@ohos.curves', {
  Curve,
  initCurve: namedCurve,
  cubicBezierCurve: bezierCurve,
  stepsCurve,
  customCurve: (interpolate: (fraction: number) => number): Easing => sampledCurve(interpolate),
  springCurve: physicalSpring(false),
  interpolatingSpring: physicalSpring(true),
  springMotion: motion(0.55, 0.825),
  responsiveSpringMotion: motion(0.15, 0.86),
  init: namedCurve,
  cubicBezier: bezierCurve,
  steps: stepsCurve,
  spring: physicalSpring(false),
});
