// The interpreter cannot be stopped inside a built-in, so those that can do unbounded work in one
// call are bounded here, and those that only allocate are removed.
(function boundBuiltIns(maxLength) {
  const { apply } = Reflect;
  const { stringify } = JSON;

  function bound(owner, name, size) {
    const original = owner[name];
    Object.defineProperty(owner, name, {
      value(...args) {
        if (size(this, args) > maxLength) throw new RangeError(`${name} exceeds the limit of ${maxLength} items`);
        return apply(original, this, args);
      },
    });
  }

  // The number of items, plus the lengths of those that are strings or arrays.
  function weight(items) {
    let total = items.length;
    for (let i = 0; i < items.length && total <= maxLength; i++) {
      if (typeof items[i] === 'string' || Array.isArray(items[i])) total += items[i].length;
    }
    return total;
  }

  bound(String.prototype, 'repeat', (text, args) => String(text).length * args[0]);
  bound(String.prototype, 'concat', (text, args) => String(text).length + weight(args));
  bound(String.prototype, 'split', (text) => String(text).length);
  for (const name of ['padStart', 'padEnd']) bound(String.prototype, name, (_, args) => args[0]);
  for (const name of ['replace', 'replaceAll']) {
    const matchSpacing = 256; // a guess, since counting the matches would be as costly
    bound(String.prototype, name, (text, args) => (typeof args[1] === 'string' ? String(text).length * args[1].length / matchSpacing : 0));
  }

  const arraySizes = {
    __proto__: null,
    join: (items, args) => weight(items) + items.length * String(args[0] ?? '').length,
    concat: (items, args) => items.length + weight(args),
    flat: weight,
  };
  for (const name of Object.getOwnPropertyNames(Array.prototype)) {
    if (name !== 'constructor' && name !== 'length') bound(Array.prototype, name, arraySizes[name] ?? ((items) => items.length));
  }
  bound(Array, 'from', (_, args) => args[0]?.length);
  bound(Function.prototype, 'apply', (_, args) => args[1]?.length);
  bound(Reflect, 'construct', (_, args) => args[1]?.length);
  bound(Reflect, 'apply', (_, args) => args[2]?.length);

  // Parsing recurses, so each bracket counts as a frame's worth of items.
  bound(JSON, 'parse', (_, args) => String(args[0]).replace(/[^[{]+/g, '').length * 64);

  // A replacer gives the interpreter a chance to stop at each value.
  JSON.stringify = (value, replacer, indent) => stringify(value, replacer ?? ((_, member) => member), indent);

  for (const name of Object.getOwnPropertyNames(globalThis)) {
    if (/^\w+Array$|ArrayBuffer$|^DataView$/.test(name)) delete globalThis[name];
  }
});
