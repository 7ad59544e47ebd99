// AppStorage, LocalStorage, PersistentStorage and Environment.
declare namespace ArkUI {
  interface AbstractProperty<T> {
    get(): T;
    set(value: T): void;
    info(): string;
  }

  abstract class SubscribedAbstractProperty<T> {
    get(): T;
    set(value: T): void;
    info(): string;
    aboutToBeDeleted(): void;
  }

  interface StorageMethods {
    has(key: string): boolean;
    get<T>(key: string): T | undefined;
    set<T>(key: string, value: T): boolean;
    setOrCreate<T>(key: string, value: T): boolean;
    delete(key: string): boolean;
    clear(): boolean;
    keys(): IterableIterator<string>;
    size(): number;
    ref<T>(key: string): AbstractProperty<T> | undefined;
    link<T>(key: string): SubscribedAbstractProperty<T>;
    prop<T>(key: string): SubscribedAbstractProperty<T>;
    setAndRef<T>(key: string, initial: T): AbstractProperty<T>;
    setAndLink<T>(key: string, initial: T): SubscribedAbstractProperty<T>;
    setAndProp<T>(key: string, initial: T): SubscribedAbstractProperty<T>;
  }

  /** Adds the deprecated spelling of each method, with a capital. */
  type BothSpellings<Methods> = Methods & { [Name in keyof Methods & string as Capitalize<Name>]: Methods[Name] };

  interface LocalStorage extends StorageMethods {}
  class LocalStorage {
    constructor(initial?: Object);
    static getShared(): LocalStorage;
    static GetShared(): LocalStorage;
  }

  interface AppStorage extends Omit<BothSpellings<StorageMethods>, 'Link' | 'Prop' | 'Ref' | 'SetAndRef'> {
    Link(key: string): ESObject;
    Prop(key: string): ESObject;
    IsMutable(key: string): boolean;
    staticClear(): boolean;
  }
  const AppStorage: AppStorage;

  interface PersistPropsOptions {
    key: string;
    defaultValue: ESObject;
  }
  interface PersistentStorage extends BothSpellings<{
    persistProp<T>(key: string, initial: T): void;
    persistProps(entries: PersistPropsOptions[]): void;
    deleteProp(key: string): void;
    keys(): string[];
  }> {}
  const PersistentStorage: PersistentStorage;

  interface EnvPropsOptions {
    key: string;
    defaultValue: number | string | boolean;
  }
  interface Environment extends BothSpellings<{
    envProp<T>(key: string, fallback: T): boolean;
    envProps(entries: EnvPropsOptions[]): void;
    keys(): string[];
  }> {}
  const Environment: Environment;
}
