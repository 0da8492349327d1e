import {difference, isAsWritten, isUncompiled, itUncompiled, throws} from '../support/spec.js';

describe('base.js: classes', () => {
  it('links a subclass to its parent', () => {
    function Animal(name) {
      this.name = name;
    }
    Animal.prototype.call = function (mark) {
      return this.name + mark;
    };
    function Dog() {
      Dog.base(this, 'constructor', 'Rex');
    }
    goog.inherits(Dog, Animal);
    expect([Dog.base(new Dog(), 'call', '!'), Dog.superClass_, new Dog().constructor]).toEqual([
      'Rex!',
      Animal.prototype,
      Dog,
    ]);
  });

  it('makes one instance for getInstance', () => {
    function Registry() {}
    goog.addSingletonGetter(Registry);
    expect(Registry.getInstance()).toBeInstanceOf(Registry);
    expect(Registry.getInstance()).toBe(Registry.getInstance());
  });

  it('throws from an abstract method', () =>
    expect(goog.abstractMethod).toThrowError('unimplemented abstract method'));

  itUncompiled('defines a class from a literal', () => {
    const Shape = goog.defineClass(null, {sides: () => 0});
    const Square = goog.defineClass(Shape, {constructor: function () {}, statics: {SIDES: 4}});
    expect([new Square().sides(), Square.SIDES]).toEqual([0, 4]);
    expect(() => new Shape()).toThrowError(/cannot instantiate an interface/);
  });

  if (isAsWritten) {
    difference(
      'modern-platform',
      'A class that is a namespace has a `name`, except in the jar, so a failed `assertInstanceof` can say which it is.',
      () => new goog.math.Size(1, 2).constructor.name,
      {original: '', ours: jasmine.stringContaining('Size')},
    );
  }

  if (isUncompiled) {
    // `Function` makes sloppy code, which goog.base needs.
    const chain = new Function(`
      function A(x) { this.x = x; }
      A.prototype.say = function(end) { return 'a' + end; };
      function B() { goog.base(this, 1); }
      goog.inherits(B, A);
      B.prototype.say = function() { return 'b' + goog.base(this, 'say', this.x); };
      function C() { goog.base(this); }
      goog.inherits(C, B);
      return new C().say();`);
    difference(
      'restored-names',
      '`goog.base` calls the parent from uncompiled code that is not strict',
      chain,
      {original: throws(TypeError), ours: 'ba1'},
    );
  }
});
