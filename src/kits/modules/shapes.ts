import { shape } from '../../language/shape.js';
import { partial } from '../missing.js';

const classOf = (name: string): new (options?: object) => object =>
  class {
    constructor(options?: object) {
      return shape(name, options);
    }
  };

export default partial('@ohos.arkui.shape', {
  CircleShape: classOf('Circle'),
  EllipseShape: classOf('Ellipse'),
  PathShape: classOf('Path'),
  RectShape: classOf('Rect'),
});
