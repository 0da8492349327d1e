/**
 * @fileoverview What the modes of operation need of a cipher.
 * @provide goog.crypt.BlockCipher = BlockCipher
 */

/**
 * A keyed permutation of blocks of one size.
 * @closure interface
 */
export interface BlockCipher {
  /** How many bytes a block has. */
  readonly BLOCK_SIZE: number;
  /** Encrypts one block into a new array. */
  encrypt(block: number[] | Uint8Array): number[];
  /** Decrypts one block into a new array. */
  decrypt(block: number[] | Uint8Array): number[];
}
