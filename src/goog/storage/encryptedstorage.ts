/**
 * @fileoverview A storage that hides its keys and values behind a secret.
 * @provide goog.storage.EncryptedStorage = EncryptedStorage
 */

import {Arc4} from '../crypt/arc4.js';
import {Alphabet, encodeByteArray} from '../crypt/base64.js';
import {byteArrayToString, stringToByteArray} from '../crypt/crypt.js';
import {Sha1} from '../crypt/sha1.js';
import {serialize} from '../json/json.js';
import {CollectableStorage} from './collectablestorage.js';
import {ErrorCode} from './errorcode.js';
import type {IterableMechanism} from './mechanism/iterablemechanism.js';
import {Wrapper} from './richstorage.js';

const SALT_LENGTH = 8;
/** The start of RC4's stream is biased (RFC 4345). */
const SKIPPED_BYTES = 1536;

/**
 * Keys are hashed with SHA-1 and values encrypted with RC4, which stored data ties us to. That
 * deters a casual reader, but detects no tampering: for real secrets use Web Crypto. Expiry times
 * stay readable, so `collect` works across secrets.
 * @final
 */
export class EncryptedStorage extends CollectableStorage {
  /** The note with a value's random bytes. */
  protected static readonly SALT_KEY: string = 'salt';

  private readonly secret: number[];

  constructor(mechanism: IterableMechanism, secret: string) {
    super(mechanism);
    this.secret = stringToByteArray(secret);
  }

  /** Stores `value` in encrypted form until `expiration`, or for good. */
  override set(key: string, value: unknown, expiration?: number): void {
    let wrapper: any;
    if (value !== undefined) {
      const salt: number[] = [];
      while (salt.length < SALT_LENGTH) salt.push((Math.random() * 256) | 0);
      wrapper = new Wrapper(this.decryptValue_(salt, key, serialize(value)));
      wrapper[EncryptedStorage.SALT_KEY] = salt;
    }
    super.set(this.hashKeyWithSecret_(key), wrapper, expiration);
  }

  /**
   * The decrypted value with its notes, or undefined. Throws an `ErrorCode` if it is damaged.
   * @closure return {!Object|undefined}
   */
  override getWrapper(key: string, evenIfExpired?: boolean): {[note: string]: any} | undefined {
    const wrapper: any = super.getWrapper(this.hashKeyWithSecret_(key), evenIfExpired);
    if (wrapper) {
      const encrypted = Wrapper.unwrap(wrapper);
      const salt = wrapper[EncryptedStorage.SALT_KEY];
      if (typeof encrypted !== 'string' || !Array.isArray(salt) || !salt.length)
        throw ErrorCode.INVALID_VALUE;
      try {
        wrapper['data'] = JSON.parse(this.decryptValue_(salt, key, encrypted));
      } catch {
        throw ErrorCode.DECRYPTION_ERROR;
      }
    }
    return wrapper;
  }

  /** Removes the key. */
  override remove(key: string): void {
    super.remove(this.hashKeyWithSecret_(key));
  }

  private digest(key: string, salt: number[]): number[] {
    const hash = new Sha1();
    hash.update(stringToByteArray(key).concat(salt, this.secret));
    return hash.digest();
  }

  private hashKeyWithSecret_(key: string): string {
    return encodeByteArray(this.digest(key, []), Alphabet.WEBSAFE_DOT_PADDING);
  }

  /** Also encrypts, since a stream cipher is its own inverse. */
  private decryptValue_(salt: number[], key: string, text: string): string {
    const data = stringToByteArray(text);
    const cipher = new Arc4();
    cipher.setKey(this.digest(key, salt));
    cipher.discard(SKIPPED_BYTES);
    cipher.crypt(data);
    return byteArrayToString(data);
  }
}
