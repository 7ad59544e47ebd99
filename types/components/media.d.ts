// Pictures, still and moving.
declare namespace ArkUI {
  /** A path, a URL or a resource; objects such as a PixelMap come from modules that are typed loosely. */
  type ImageSource = ResourceStr | ImageContent | object;
  type ImageLoaded = Record<
    | 'width'
    | 'height'
    | 'loadingStatus'
    | `${'component' | 'content'}${'Width' | 'Height'}`
    | `contentOffset${'X' | 'Y'}`,
    number
  >;

  interface PictureValues {
    alt: ImageSource;
    objectFit: ImageFit;
    colorFilter: ResourceColor | object;
    onComplete: (event?: ImageLoaded) => void;
    onError: Callback<ImageError>;
  }
  interface ImageValues
    extends
      PictureValues,
      Record<'privacySensitive' | 'matchTextDirection' | 'fitOriginalSize' | 'autoResize' | 'syncLoad', boolean> {
    objectRepeat: ImageRepeat;
    renderMode: ImageRenderMode;
    interpolation: ImageInterpolation;
    fillColor: ResourceColor | object;
    sourceSize: { width: number; height: number };
    copyOption: CopyOptions;
    enableAnalyzer: boolean;
  }
  interface ImageAttribute extends Setters<ImageAttribute, ImageValues> {}
  function Image(source: ImageSource | null | undefined, ...options: Loose[]): ImageAttribute;

  interface ImageSpanAttribute extends Setters<
    ImageSpanAttribute,
    PictureValues & { verticalAlign: ImageSpanAlignment }
  > {}
  function ImageSpan(source: ImageSource): ImageSpanAttribute;

  interface ImageAnimatorValues extends Record<
    `on${'Start' | 'Pause' | 'Repeat' | 'Cancel' | 'Finish'}`,
    VoidCallback
  > {
    images: ({ src: ImageSource; duration?: number } & Partial<Record<'width' | 'height' | 'top' | 'left', Length>>)[];
    state: AnimationStatus;
    duration: number;
    iterations: number;
    reverse: boolean;
    fixedSize: boolean;
    fillMode: FillMode;
  }
  interface ImageAnimatorAttribute extends Setters<ImageAnimatorAttribute, ImageAnimatorValues> {}
  function ImageAnimator(): ImageAnimatorAttribute;

  interface QRCodeAttribute extends Setters<
    QRCodeAttribute,
    { color: ResourceColor; contentOpacity: number | Resource }
  > {}
  function QRCode(content: ResourceStr): QRCodeAttribute;

  interface VideoValues
    extends
      Record<'loop' | 'muted' | 'autoPlay' | 'controls' | 'enableAnalyzer', boolean>,
      Record<`on${'Start' | 'Pause' | 'Stop' | 'Finish'}`, VoidCallback>,
      Record<`on${'Seeking' | 'Seeked' | 'Update'}`, Callback<{ time: number }>> {
    objectFit: ImageFit;
    onError: Callback<ESObject>;
    onPrepared: Callback<{ duration: number }>;
    onFullscreenChange: Callback<{ fullscreen: boolean }>;
  }
  interface VideoAttribute extends Setters<VideoAttribute, VideoValues> {}
  function Video(
    options: {
      src?: ResourceStr;
      previewUri?: ImageSource;
      currentProgressRate?: number | string | PlaybackSpeed;
      controller?: VideoController;
    } & LooseMembers<'controllerAsync' | 'imageAIOptions' | 'posterOptions'>,
  ): VideoAttribute;
}
