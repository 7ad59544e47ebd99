// Doing nothing is what these mean in a browser: it has no system bars, and makes its own choices about drawing.
function nothing(): void {}

export {
  nothing as expandSafeArea,
  nothing as ignoreLayoutSafeArea,
  nothing as renderGroup,
  nothing as freeze,
  nothing as pixelRound,
  nothing as useShadowBatching,
  nothing as restoreId,
  nothing as reuseId,
  nothing as privacySensitive,
  nothing as enableHapticFeedback,
  nothing as minFontScale,
  nothing as maxFontScale,
  nothing as allowScale,
  nothing as halfLeading,
  nothing as inspectorLabel,
  nothing as enableClickSoundEffect,
  nothing as syncLoad,
};
