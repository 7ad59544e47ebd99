import { hmac } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';
import { bothForms } from '../async.js';
import { parameterError } from '../errors.js';
import { notSupported, partial } from '../missing.js';

interface DataBlob {
  readonly data: Uint8Array;
}

interface Digester {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

const HASHES: Readonly<Record<string, CHash>> = {
  MD5: md5,
  SHA1: sha1,
  SHA224: sha224,
  SHA256: sha256,
  SHA384: sha384,
  SHA512: sha512,
};
/** The most that `getRandomValues` fills in one call. */
const RANDOM_CHUNK = 65_536;

function hashNamed(name: string): CHash {
  if (Object.hasOwn(HASHES, name)) return HASHES[name];
  throw notSupported(`the ${name} digest`);
}

function randomBlob(length: number): DataBlob {
  const data = new Uint8Array(length);
  for (let start = 0; start < length; start += RANDOM_CHUNK)
    crypto.getRandomValues(data.subarray(start, start + RANDOM_CHUNK));
  return { data };
}

function createMd(algName: string): object {
  const hash = hashNamed(algName);
  const state: Digester = hash.create();
  return partial('Md', {
    algName,
    getMdLength: (): number => hash.outputLen,
    ...bothForms({ update: ({ data }: DataBlob) => void state.update(data), digest: () => ({ data: state.digest() }) }),
  });
}

function createMac(algName: string): object {
  const hash = hashNamed(algName);
  let state: Digester | undefined;
  const started = (): Digester => {
    if (!state) throw parameterError('Call init with a key first.');
    return state;
  };
  return partial('Mac', {
    algName,
    getMacLength: (): number => hash.outputLen,
    ...bothForms({
      init: (key: { getEncoded(): DataBlob }) => void (state = hmac.create(hash, key.getEncoded().data)),
      update: ({ data }: DataBlob) => void started().update(data),
      doFinal: () => ({ data: started().digest() }),
    }),
  });
}

function createSymKeyGenerator(algName: string): object {
  const convertKey = ({ data }: DataBlob): object => {
    const bytes = Uint8Array.from(data);
    return partial('SymKey', {
      algName,
      getEncoded: () => ({ data: bytes.slice() }),
      clearMem: () => void bytes.fill(0),
    });
  };
  return partial('SymKeyGenerator', { algName, ...bothForms({ convertKey }) });
}

export default partial('@ohos.security.cryptoFramework', {
  createMd,
  createMac,
  createSymKeyGenerator,
  createRandom: (): object => partial('Random', bothForms({ generateRandom: randomBlob })),
});
