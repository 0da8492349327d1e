export class Counter {
}
/** Users may assign this. */
Counter.limit = 3;
