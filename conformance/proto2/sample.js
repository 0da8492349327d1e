/** Defines a message class on `lib` as generated code would, and gives it with a way to find its fields. */
export function defineSample(lib) {
  const {Message} = lib.proto2;
  const {FieldType} = Message;
  let descriptor;
  class Sample extends Message {
    static getDescriptor() {
      return (descriptor ??= Message.createDescriptor(Sample, {
        0: {name: 'Sample', fullName: 'spec.Sample'},
        1: {name: 'id', fieldType: FieldType.INT32, type: Number, required: true},
        2: {name: 'full_name', fieldType: FieldType.STRING, type: String, defaultValue: 'none'},
        3: {name: 'on', fieldType: FieldType.BOOL, type: Boolean},
        4: {name: 'big', fieldType: FieldType.INT64, type: String},
        5: {name: 'ratio', fieldType: FieldType.DOUBLE, type: Number},
        6: {name: 'color', fieldType: FieldType.ENUM, type: {RED: 1, BLUE: 2}, defaultValue: 1},
        7: {
          name: 'scores',
          fieldType: FieldType.SINT32,
          type: Number,
          repeated: true,
          packed: true,
        },
        8: {name: 'part', fieldType: FieldType.MESSAGE, type: Part},
        10: {name: 'children', fieldType: FieldType.GROUP, type: Sample, repeated: true},
      }));
    }
    getDescriptor() {
      return Sample.getDescriptor();
    }
  }
  let partDescriptor;
  class Part extends Message {
    getDescriptor() {
      return (partDescriptor ??= Message.createDescriptor(Part, {
        0: {containingType: Sample},
        1: {name: 'label', fieldType: FieldType.BYTES, type: String},
      }));
    }
  }
  const type = Sample.getDescriptor();
  const byName = new lib.proto2.ObjectSerializer(lib.proto2.ObjectSerializer.KeyOption.NAME);
  return {
    Sample,
    type,
    field: (name) => type.findFieldByName(name),
    make: (values) => byName.deserialize(type, values),
    plain: (message) => byName.serialize(message),
  };
}
