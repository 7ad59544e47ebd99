import { asynchronous, bothForms } from '../async.js';
import { enumeration } from '../enumeration.js';
import { Listeners } from '../listeners.js';
import { partial } from '../missing.js';
import { networkAllowed } from '../network.js';

const NetBearType = enumeration('BEARER_CELLULAR BEARER_WIFI BEARER_BLUETOOTH BEARER_ETHERNET BEARER_VPN');
const NetCap: Readonly<Record<string, number>> = {
  NET_CAPABILITY_MMS: 0,
  ...enumeration('NET_CAPABILITY_NOT_METERED NET_CAPABILITY_INTERNET', 11),
  ...enumeration('NET_CAPABILITY_NOT_VPN NET_CAPABILITY_VALIDATED NET_CAPABILITY_PORTAL', 15),
};
/** The first id that a device gives a network. 0 means none. */
const NET_ID = 100;

const isOnline = (): boolean => networkAllowed() && globalThis.navigator?.onLine !== false;
const defaultNet = (): object => partial('NetHandle', { netId: isOnline() ? NET_ID : 0 });

function capabilities(): object {
  const usable = [NetCap.NET_CAPABILITY_INTERNET, NetCap.NET_CAPABILITY_NOT_VPN, NetCap.NET_CAPABILITY_VALIDATED];
  return isOnline()
    ? { bearerTypes: [NetBearType.BEARER_WIFI], networkCap: usable }
    : { bearerTypes: [], networkCap: [] };
}

function createNetConnection(): object {
  const listeners = new Listeners();
  let registration: AbortController | undefined;
  const announce = (eventIfOffline: string): void => {
    if (!isOnline()) return listeners.emit(eventIfOffline, defaultNet());
    listeners.emit('netAvailable', defaultNet());
    listeners.emit('netCapabilitiesChange', { netHandle: defaultNet(), netCap: capabilities() });
  };
  return partial('NetConnection', {
    ...listeners.methods(),
    register: asynchronous(async () => {
      registration?.abort();
      const { signal } = (registration = new AbortController());
      for (const event of ['online', 'offline'])
        globalThis.addEventListener?.(event, () => announce('netLost'), { signal });
      // Apps add their listeners after this call.
      await undefined;
      announce('netUnavailable');
    }),
    unregister: asynchronous(() => registration?.abort()),
  });
}

export default partial('@ohos.net.connection', {
  NetBearType,
  NetCap,
  createNetConnection,
  ...bothForms({
    hasDefaultNet: isOnline,
    getDefaultNet: defaultNet,
    getAllNets: () => (isOnline() ? [defaultNet()] : []),
    getNetCapabilities: capabilities,
  }),
});
