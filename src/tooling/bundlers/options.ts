export interface Options {
  /** Overrides `arkgrain.config.json5`. Without either it is `'fine'`. */
  semantics?: 'fine' | 'device';
}
