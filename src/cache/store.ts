import { deserialize, serialize } from 'node:v8';
import { hash } from './hash.ts';

const CHECKSUM_LENGTH = hash().length;
const HEAD_LENGTH = 4;

/**
 * The results of earlier work, each under a key made from everything that it depends on. Only what
 * a build used is saved for the next, so the store never outgrows the site.
 */
export class Store {
  #earlier: Map<string, Buffer>;
  #used = new Map<string, Buffer>();
  #added = false;

  /** A file that is damaged, or was saved by another `version` of the action, gives an empty store. */
  constructor(saved?: Buffer, version = '') {
    const payload = saved?.subarray(CHECKSUM_LENGTH);
    const intact = payload && saved?.toString('latin1', 0, CHECKSUM_LENGTH) === checksum(payload, version);
    this.#earlier = intact ? unpack(payload) : new Map();
  }

  getBytes(key: string): Buffer | undefined {
    const bytes = this.#used.get(key) ?? this.#earlier.get(key);
    if (bytes) this.#used.set(key, bytes);
    return bytes;
  }

  setBytes(key: string, bytes: Buffer): void {
    this.#added ||= !this.getBytes(key)?.equals(bytes);
    this.#used.set(key, bytes);
  }

  has(key: string): boolean {
    return this.getBytes(key) !== undefined;
  }

  get<T>(key: string): T | undefined {
    const bytes = this.getBytes(key);
    return bytes && (deserialize(bytes) as T);
  }

  /** A value that this build may turn out not to need, and so does not save. */
  peek<T>(key: string): T | undefined {
    const bytes = this.#used.get(key) ?? this.#earlier.get(key);
    return bytes && (deserialize(bytes) as T);
  }

  set(key: string, value: unknown): void {
    this.setBytes(key, serialize(value));
  }

  /** The stored value, or else that of `compute`, which is then stored. */
  async remember<T>(key: string, compute: () => Promise<T>): Promise<T> {
    if (this.has(key)) return this.get(key) as T;
    const value = await compute();
    this.set(key, value);
    return value;
  }

  /** The same, for work that does not wait. */
  rememberNow<T>(key: string, compute: () => T): T {
    if (!this.has(key)) this.set(key, compute());
    return this.get(key) as T;
  }

  /** Leaves the store as if it had been saved and opened again. */
  forgetUnused(): void {
    this.#earlier = this.#used;
    this.#used = new Map();
    this.#added = false;
  }

  /** Whether saving would give the next build anything new. */
  get hasChanged(): boolean {
    return this.#added;
  }

  /** The file to save, in two parts: its checksum and its content. */
  save(version: string): [checksum: string, payload: Buffer] {
    const payload = pack(this.#used);
    return [checksum(payload, version), payload];
  }
}

/** The size of a list of keys and sizes, that list, and the values. Serializing them would copy a large store many times. */
function pack(entries: Map<string, Buffer>): Buffer {
  const list = serialize([...entries].map(([key, bytes]) => [key, bytes.length]));
  const head = Buffer.alloc(HEAD_LENGTH);
  head.writeUInt32BE(list.length);
  return Buffer.concat([head, list, ...entries.values()]);
}

function unpack(payload: Buffer): Map<string, Buffer> {
  let at = HEAD_LENGTH + payload.readUInt32BE();
  const list = deserialize(payload.subarray(HEAD_LENGTH, at)) as [string, number][];
  return new Map(list.map(([key, size]) => [key, payload.subarray(at, (at += size))]));
}

function checksum(payload: Buffer, version: string): string {
  // Node's serialization format follows its V8.
  return hash(version, process.versions.v8.split('.')[0], payload);
}
