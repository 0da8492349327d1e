/**
 * @fileoverview Splits a slow file's tests over several pages.
 * @provide goog.testing.ShardingTestCase = ShardingTestCase
 */

import {assert} from '../asserts/asserts.js';
import {Order, TestCase} from './testcase.js';

/** Runs one slice of the sorted tests. */
export class ShardingTestCase extends TestCase {
  private readonly shard: number;
  private readonly shardCount: number;
  private isSliced = false;

  /** @param shardIndex From 1 to `numShards`. */
  constructor(shardIndex: number, numShards: number, name?: string) {
    super(name);
    assert(shardIndex > 0, 'Shard index should be positive');
    assert(numShards > 0, 'Number of shards should be positive');
    assert(shardIndex <= numShards, 'Shard index out of bounds');
    this.shard = shardIndex;
    this.shardCount = numShards;
  }

  /** Installs the shard that the page's name gives, as `cart_2of5_test.html` does. */
  static shardByFileName(name?: string): void {
    const numbers = /_(\d+)of(\d+)_test\.(js|html)/.exec(location.pathname);
    if (!numbers) throw new Error('Filename must be of the form "foo_1of5_test.{js,html}"');
    TestCase.initializeTestRunner(
      new ShardingTestCase(Number(numbers[1]), Number(numbers[2]), name),
    );
  }

  /** Runs its slice. */
  override runTests(): void {
    if (!this.isSliced) {
      assert(this.getCount() >= this.shardCount, 'Must have at least as many tests as shards!');
      assert(this.order === Order.SORTED, 'Only SORTED order is allowed for sharded tests');
      const size = Math.ceil(this.getCount() / this.shardCount);
      this.setTests(this.getTests().slice((this.shard - 1) * size, this.shard * size));
      this.isSliced = true;
    }
    super.runTests();
  }
}
