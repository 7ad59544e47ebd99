let latest: string | undefined;

/** Notes a call that a device would have carried out: one that the runtime lacks, or a request with the network off. */
export function noteRefusal(what: string | undefined): void {
  latest = what;
}

export function latestRefusal(): string | undefined {
  return latest;
}
