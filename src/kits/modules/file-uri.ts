import { appInfo } from '../app-info.js';
import { partial } from '../missing.js';
import { URI } from './uri.js';

const getUriFromPath = (path: string): string => `file://${appInfo().bundleName}${encodeURI(path)}`;

class FileUri extends URI {
  constructor(uriOrPath: string) {
    super(uriOrPath.startsWith('/') ? getUriFromPath(uriOrPath) : uriOrPath);
  }

  get name(): string {
    return this.getLastSegment();
  }
}

export default partial('@ohos.file.fileuri', { FileUri, getUriFromPath });
