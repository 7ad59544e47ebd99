import { partial } from '../missing.js';

class PlatformUrl extends URL {
  static parseURL(address: string, base?: string | URL): PlatformUrl {
    return new PlatformUrl(address, base);
  }

  get params(): URLSearchParams {
    return this.searchParams;
  }
}

export default partial('@ohos.url', { URL: PlatformUrl, URLParams: URLSearchParams, URLSearchParams });
