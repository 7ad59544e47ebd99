// Stored preferences and HTTP.
declare module '@ohos.data.preferences' {
  import type { AsyncCallback } from '@ohos.base';

  namespace preferences {
    type ValueType = number | string | boolean | bigint | object;
    interface Options {
      name: string;
      dataGroupId?: string | null;
      storageType?: number | null;
    }

    interface Preferences {
      getSync(key: string, fallback: ValueType): ValueType;
      putSync(key: string, value: ValueType): void;
      hasSync(key: string): boolean;
      deleteSync(key: string): void;
      getAllSync(): Object;
      clearSync(): void;
      flushSync(): void;
      get(key: string, fallback: ValueType): Promise<ValueType>;
      get(key: string, fallback: ValueType, done: AsyncCallback<ValueType>): void;
      put(key: string, value: ValueType): Promise<void>;
      put(key: string, value: ValueType, done: AsyncCallback<void>): void;
      has(key: string): Promise<boolean>;
      has(key: string, done: AsyncCallback<boolean>): void;
      delete(key: string): Promise<void>;
      delete(key: string, done: AsyncCallback<void>): void;
      getAll(): Promise<Object>;
      getAll(done: AsyncCallback<Object>): void;
      clear(): Promise<void>;
      clear(done: AsyncCallback<void>): void;
      flush(): Promise<void>;
      flush(done: AsyncCallback<void>): void;
    }

    function deletePreferences(context: object, name: string | Options): Promise<void>;
    function deletePreferences(context: object, name: string | Options, done: AsyncCallback<void>): void;
    function getPreferencesSync(context: object, options: Options): Preferences;
    function getPreferences(context: object, name: string | Options): Promise<Preferences>;
    function getPreferences(context: object, name: string | Options, done: AsyncCallback<Preferences>): void;
  }
  export default preferences;
}

declare module '@ohos.net.http' {
  import type { AsyncCallback } from '@ohos.base';

  namespace http {
    enum RequestMethod {
      GET = 'GET',
      HEAD = 'HEAD',
      POST = 'POST',
      PUT = 'PUT',
      PATCH = 'PATCH',
      DELETE = 'DELETE',
      OPTIONS = 'OPTIONS',
      TRACE = 'TRACE',
      CONNECT = 'CONNECT',
    }

    interface HttpRequestOptions {
      method?: RequestMethod;
      header?: Object;
      extraData?: Object;
      connectTimeout?: number;
      readTimeout?: number;
      [option: string]: ArkUI.ESObject;
    }

    interface HttpResponse {
      responseCode: number;
      result: string | Object | ArrayBuffer;
      header: Object;
      cookies: string;
      resultType: number;
      performanceTiming: ArkUI.ESObject;
    }

    interface HttpRequest {
      request(url: string, options?: HttpRequestOptions): Promise<HttpResponse>;
      request(url: string, done: AsyncCallback<HttpResponse>): void;
      request(url: string, options: HttpRequestOptions, done: AsyncCallback<HttpResponse>): void;
      destroy(): void;
    }

    function createHttp(): HttpRequest;
  }
  export default http;
}
