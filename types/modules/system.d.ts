// What an app can ask about the device and its screen.
declare module '@ohos.display' {
  namespace display {
    interface Display extends Record<
      'id' | 'width' | 'height' | 'rotation' | 'densityDPI' | 'densityPixels' | 'scaledDensity',
      number
    > {}
    function getDefaultDisplaySync(): Display;
  }
  export default display;
}

declare module '@ohos.deviceInfo' {
  namespace deviceInfo {
    const deviceType: string, brand: string, productModel: string, osFullName: string;
    const sdkApiVersion: number;
  }
  export default deviceInfo;
}

declare module '@ohos.mediaquery' {
  namespace mediaquery {
    interface MediaQueryResult {
      readonly matches: boolean;
      readonly media: string;
    }
    interface MediaQueryListener extends MediaQueryResult {
      on(event: 'change', listener: (result: MediaQueryResult) => void): void;
      off(event: 'change', listener?: (result: MediaQueryResult) => void): void;
    }
    function matchMediaSync(condition: string): MediaQueryListener;
  }
  export default mediaquery;
}

declare module '@ohos.app.ability.ConfigurationConstant' {
  namespace ConfigurationConstant {
    enum ColorMode {
      COLOR_MODE_NOT_SET = -1,
      COLOR_MODE_DARK,
      COLOR_MODE_LIGHT,
    }
  }
  export default ConfigurationConstant;
}
