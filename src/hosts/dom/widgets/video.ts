import { ARGUMENTS } from '../../../view/index.js';
import type { VideoTarget } from '../../shared/controllers.js';
import { Model } from '../../shared/model.js';
import { pictureUrl } from '../picture.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH } from '../sizing.js';
import { choice } from '../style.js';
import { number } from '../values.js';
import { widget } from './widget.js';

/** The device's code for a source that cannot be played. */
const BAD_SOURCE = 103602;

class VideoModel extends Model implements VideoTarget {
  #second = -1;

  constructor(readonly video: HTMLVideoElement) {
    super();
    const time = (): object => ({ time: Math.floor(video.currentTime) });
    const events: Record<string, () => unknown> = {
      play: () => this.emit('onStart'),
      pause: () => video.ended || this.emit('onPause'),
      ended: () => this.emit('onFinish'),
      loadedmetadata: () => this.emit('onPrepared', { duration: Math.floor(video.duration) }),
      seeking: () => this.emit('onSeeking', time()),
      seeked: () => this.emit('onSeeked', time()),
      timeupdate: () =>
        this.#second !== (this.#second = Math.floor(video.currentTime)) && this.emit('onUpdate', time()),
      fullscreenchange: () => this.emit('onFullscreenChange', { fullscreen: document.fullscreenElement === video }),
      error: () => this.emit('onError', { code: BAD_SOURCE, message: video.error?.message ?? '' }),
    };
    for (const [type, report] of Object.entries(events)) video.addEventListener(type, () => this.disposed || report());
  }

  // A browser may refuse to play or to fill the screen without a click. The video then just stays as it is.
  start(): void {
    this.video.play().catch(() => {});
  }

  pause(): void {
    this.video.pause();
  }

  stop(): void {
    this.video.pause();
    this.video.currentTime = 0;
    this.emit('onStop');
  }

  seek(seconds: number): void {
    this.video.currentTime = number(seconds);
  }

  fullscreen(on: boolean): void {
    (on ? this.video.requestFullscreen() : document.exitFullscreen()).catch(() => {});
  }

  protected override accept(name: string): void {
    if (name === ARGUMENTS) this.obey(this.option('controller'));
  }

  protected override update(): void {
    const { video } = this;
    video.controls = this.get('controls') !== false;
    video.muted = this.get('muted') === true;
    video.loop = this.get('loop') === true;
    video.autoplay = this.get('autoPlay') === true;
    for (const [attribute, source] of [
      ['src', pictureUrl(this.option('src'))],
      ['poster', pictureUrl(this.option('previewUri'))],
    ]) {
      if (source && video.getAttribute(attribute) !== source) video.setAttribute(attribute, source);
    }
    video.defaultPlaybackRate = video.playbackRate = number(this.option('currentProgressRate'), 1) || 1;
  }

  protected override dispose(): void {
    this.video.pause();
  }
}

export const Video = /* @__PURE__ */ widget(() => ({
  tag: 'video',
  model: VideoModel,
  names: `args muted autoPlay controls loop onStart onPause onFinish onStop onPrepared onSeeking onSeeked onUpdate
    onFullscreenChange onError`,
  classes: FILLS,
  build: (element) => element.setAttribute('playsinline', ''),
  css: `width:${FULL_WIDTH};height:${FULL_HEIGHT};object-fit:cover;background-color:#000`,
  // By ImageFit.
  attributes: { objectFit: choice('object-fit', 'fill contain cover contain contain none scale-down') },
}));
