/** Apps write a Want as an object literal; the class is there for the few that extend or construct it. */
export default class Want {
  declare bundleName?: string;
  declare moduleName?: string;
  declare abilityName?: string;
  declare parameters?: Record<string, unknown>;
}
