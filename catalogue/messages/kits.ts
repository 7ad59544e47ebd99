import type { Message } from './message.js';

export const MISSING_RESOURCE: Message = {
  code: 'missing-resource',
  severity: 'warning',
  text: "The project has no resource '{0}'.",
  fix: 'Add it below resources/base or resources/rawfile, or correct the name.',
};

export const NOT_SUPPORTED: Message = {
  code: 'capability-not-supported',
  text: 'Capability not supported: arkgrain has no {0}.',
  fix: 'Supply your own module under "modules" in arkgrain.config.json5.',
};

export const NETWORK_OFF: Message = {
  code: 'network-off',
  severity: 'warning',
  text: 'No request was made to {0}, because the network is off.',
  fix: 'Pass --allow-network to allow it.',
};

export const UNKNOWN_PAGE: Message = {
  code: 'unknown-page',
  text: "The app has no page '{0}'.",
  fix: 'List it in main_pages.json. Its pages are: {1}.',
};

export const PAGE_WITHOUT_ENTRY: Message = {
  code: 'page-without-entry',
  text: "The page '{0}' has no @Entry struct.",
  fix: 'Put @Entry on the struct that the page shows.',
};

export const NO_CONTENT_LOADED: Message = {
  code: 'no-content-loaded',
  severity: 'warning',
  text: "The UIAbility has not called loadContent, so '{0}' is shown.",
  fix: 'It may be waiting for a timer or for a platform call that is not supported.',
};

export const STORED_VALUE_UNREADABLE: Message = {
  code: 'stored-value-unreadable',
  severity: 'warning',
  text: "The saved value of '{0}' in {1} cannot be read ({2}). It is kept, and changes to it are not saved.",
  fix: 'Repair or remove it.',
};

export const STORED_VALUE_NEWER: Message = {
  code: 'stored-value-newer',
  severity: 'warning',
  text: "The saved value of '{0}' in {1} has format version {2}, which is newer than this arkgrain. It is kept, and changes to it are not saved.",
  fix: 'Upgrade arkgrain, or remove it.',
};

export const STORAGE_FULL: Message = {
  code: 'storage-full',
  severity: 'warning',
  text: "'{0}' was not saved to {1}, because there is no room ({2}). The earlier value is kept.",
  fix: 'Free some space, or save less.',
};

export const STORAGE_FAILED: Message = {
  code: 'storage-failed',
  severity: 'warning',
  text: "'{0}' was not saved to {1} ({2}). The earlier value is kept.",
  fix: 'Check that the place can be written.',
};

export const VALUE_NOT_STORABLE: Message = {
  code: 'value-not-storable',
  severity: 'warning',
  text: "'{0}' was not saved to {1}, because it cannot be serialised ({2}). The earlier value is kept.",
  fix: 'Save a value without cycles.',
};

export const RELEASED_PROPERTY: Message = {
  code: 'released-property',
  text: "The link to '{0}' is used after its aboutToBeDeleted().",
  fix: 'Get a new one from link() or prop().',
};

export const CONNECT_NEEDS_CLASS: Message = {
  code: 'connect-needs-class',
  text: '{0} keeps instances of classes, and was given {1}.',
  fix: 'Wrap the value in a class, and pass that class and a creator that returns an instance of it.',
};

export const CONNECT_NEEDS_CREATOR: Message = {
  code: 'connect-needs-creator',
  text: "{0} has nothing under the key '{1}', and no creator was given.",
  fix: 'Pass one, as in connect(Type, () => new Type()).',
};

export const CONNECT_TYPE_MISMATCH: Message = {
  code: 'connect-type-mismatch',
  text: "{0} holds a {2} under the key '{1}', not a {3}.",
  fix: 'Use another key.',
};

export const CONNECT_KEY_IN_BOTH: Message = {
  code: 'connect-key-in-both',
  text: "The key '{0}' is used with both PersistenceV2.connect and PersistenceV2.globalConnect.",
  fix: 'Use one of them for a key.',
};

export const KEY_NOT_CONNECTED: Message = {
  code: 'key-not-connected',
  severity: 'warning',
  text: "{0} did nothing, because the key '{1}' is not connected.",
  fix: 'Call connect first.',
};
