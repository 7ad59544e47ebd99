/** What `$r` and `$rawfile` give, in the device's shape. */
export interface Resource {
  readonly id: number;
  readonly type: number;
  /** The name as written, then the format arguments. */
  readonly params: readonly unknown[];
  readonly bundleName: string;
  readonly moduleName: string;
}

/**
 * As in the project's JSON, references such as `$color:brand` included. An array is a list of plain values,
 * a plural maps a quantity to its text, and a media file is its URL.
 */
export type ResourceValue = string | number | boolean | readonly (string | number)[] | Readonly<Record<string, string>>;

export interface ResourceTable {
  /** By folder (`base`, `dark`, `zh_CN`, `en_US-dark`), then by type and name (`string.title`, `media.icon`). */
  readonly values: Readonly<Record<string, Readonly<Record<string, ResourceValue>>>>;
  /** The URL of each file below `rawfile`, by its path there. */
  readonly rawfiles: Readonly<Record<string, string>>;
  /** The bytes behind one of this table's URLs. Without it they are fetched. */
  readonly read?: (url: string) => Uint8Array;
}

export const RESOURCE_TYPES: Readonly<Record<string, number>> = {
  color: 10001,
  float: 10002,
  string: 10003,
  plural: 10004,
  boolean: 10005,
  intarray: 10006,
  integer: 10007,
  pattern: 10008,
  strarray: 10009,
  media: 20000,
  rawfile: 30000,
  symbol: 40000,
};

let table: ResourceTable | undefined;

export function setResources(resources: ResourceTable | undefined): void {
  table = resources;
}

export function resourceTable(): ResourceTable | undefined {
  return table;
}
