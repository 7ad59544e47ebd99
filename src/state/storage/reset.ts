import { resetAppStorage } from './app-storage.js';
import { resetAppStorageV2 } from './app-storage-v2.js';
import { memoryBackend, setStorageBackend, type StorageBackend } from './backend.js';
import { resetEnvironment } from './environment.js';
import { setSharedStorage } from './local-storage.js';
import { resetPersistenceV2 } from './persistence-v2.js';
import { resetPersistentStorage } from './persistent-storage.js';
import { forgetReports } from './store.js';

/** Empties every store, as a fresh install would; or, given the backend in use, as a restart would. */
export function resetStorage(backend: StorageBackend = memoryBackend()): void {
  resetPersistentStorage();
  resetPersistenceV2();
  resetEnvironment();
  resetAppStorage();
  resetAppStorageV2();
  setSharedStorage(undefined);
  forgetReports();
  setStorageBackend(backend);
}
