// Loads a script's modules and gives the value at its address.
(async function main(/** @type {Host} */ host, /** @type {MakeModules} */ makeModules) {
  // A stand-in can be called, constructed, indexed and extended, and gives more stand-ins.
  // Only when its value is needed does it become a symbol, and the diagnostic is given.
  /** @param {{use(keys: string[]): string}} origin @param {string[]} keys @returns {any} */
  function standIn(origin, keys = []) {
    const text = () => origin.use(keys);
    /** @type {(target: object, key: string | symbol) => any} */
    const get = (_, key) => {
      if (key === Symbol.toPrimitive || key === 'toString' || key === 'toJSON') return text;
      if (key === Symbol.iterator) return function* () { yield standIn(origin, keys); };
      if (key === 'then' || key === '__esModule' || typeof key === 'symbol') return undefined;
      return standIn(origin, key === 'default' ? keys : [...keys, key]);
    };
    const proxy = new Proxy(function () {}.bind(null), {
      get,
      apply(_, __, args) {
        // An injection container gives an instance of the class, whose name may name a function.
        if (['get', 'resolve'].includes(keys.at(-1) ?? '') && isClass(args[0])) return Object.create(args[0].prototype);
        return decorates(args) ? undefined : standIn(origin, [...keys, '()']);
      },
      construct: () => standIn(origin, [...keys, '()']),
      // esbuild's import helper makes an object with the module's prototype, and copies its keys.
      getPrototypeOf: () => new Proxy(Object.create(null), { get }),
      ownKeys: () => {
        if (keys.length > 0) text(); // a spread, whose members are lost
        return [];
      },
    });
    host.standIn(proxy, text);
    return proxy;
  }

  /** @param {any} value */
  function isClass(value) {
    return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
  }

  // A decorator that returns nothing leaves its class or member as it is.
  /** @param {any[]} args */
  function decorates(args) {
    if (args.length === 1) return isClass(args[0]);
    if (args.length === 3 && typeof args[2] === 'number') return isClass(args[0]); // of a constructor's parameter
    return args.length === 3 && typeof args[1] === 'string' && (args[2] === undefined || Object.hasOwn(Object(args[2]), 'configurable'));
  }

  /** @param {string} name */
  function unreadPackage(name) {
    const at = host.here();
    return standIn({
      use() {
        host.note('unresolved-variable', `a value comes from the package ${name}, which is not evaluated`, ...at);
        return host.symbol('unknown', '');
      },
    });
  }

  // What a model of a package lacks is a stand-in too.
  /** @type {(model: object, name: string) => any} */
  function withStandIns(model, name) {
    if (typeof model === 'function' || model === process) return model;
    return Object.setPrototypeOf(model, Object.getPrototypeOf(unreadPackage(name)));
  }

  /** @type {(from: string, specifier: string) => any} */
  function missingModule(from, specifier) {
    host.miss();
    if (!host.symbolic) {
      throw Object.assign(new Error(`Cannot find module '${specifier}'`), { code: 'MODULE_NOT_FOUND' });
    }
    const file = host.relative(modules.path.resolve(from, '..', specifier));
    host.note('missing-include', `${file} does not exist`, ...host.here());
    return standIn({ use: (keys) => host.symbol('file', `${file}#${keys.join('.')}`) });
  }

  const env = new Proxy(host.env, {
    get(given, key) {
      if (key in given || typeof key !== 'string' || key === 'toJSON' || key === 'then') return Reflect.get(given, key);
      host.miss();
      return host.symbolic ? host.symbol('env', key) : undefined;
    },
  });

  const ignore = () => {};
  const process = {
    env,
    argv: ['node', 'serverless', 'package', ...Object.entries(host.options).flatMap(([key, value]) => [`--${key}`, value])],
    cwd: () => host.cwd,
    platform: 'linux',
    version: 'v20.0.0',
    versions: { node: '20.0.0' },
    stdout: { write: ignore },
    stderr: { write: ignore },
    on: ignore,
    /** @type {(callback: Function, ...args: any[]) => void} */
    nextTick: (callback, ...args) => void Promise.resolve().then(() => callback(...args)),
    /** @param {number} [code] */
    exit(code) { throw new Error(`process.exit(${code ?? ''}) was called`); },
  };
  const modules = makeModules(host, process);
  Object.assign(globalThis, {
    global: globalThis,
    process,
    console: new Proxy({}, { get: () => ignore }),
    structuredClone: modules.lodash.cloneDeep,
    setTimeout: (/** @type {Function} */ callback) => process.nextTick(callback),
    setImmediate: process.nextTick,
    Buffer: unreadPackage('buffer'),
    fetch: unreadPackage('fetch'),
  });

  const loaded = new Map();
  /** @param {string} file */
  function load(file) {
    if (loaded.has(file)) return loaded.get(file).exports;
    const module = { exports: {} };
    loaded.set(file, module);
    if (/\.(json|ya?ml)$/.test(file)) {
      module.exports = host.parse(file, modules.fs.readFileSync(file));
    } else {
      const folder = modules.path.dirname(file);
      const pending = host.compile(file)(module.exports, requireFrom(file), module, file, folder, `file://${file}`, host.mark);
      if (pending instanceof Promise) {
        if (file !== host.file) throw new Error(`${host.relative(file)} is imported, so its top-level await is not supported`);
        return pending.then(() => module.exports);
      }
    }
    return module.exports;
  }

  /** @param {string} from */
  function requireFrom(from) {
    /** @type {(specifier: string) => any} */
    function require(specifier) {
      const name = specifier.replace(/^node:/, '');
      if (Object.hasOwn(modules, name)) return withStandIns(modules[name], name);
      if (name === 'module') return { createRequire: () => require };
      if (name === 'dotenv/config') return modules.dotenv.config();
      const file = host.resolve(from, specifier);
      if (file === null) return missingModule(from, specifier);
      if (file === undefined) return unreadPackage(specifier);
      try {
        return load(file);
      } catch (error) {
        if (!host.survive(error)) throw error;
        return (loaded.get(file).exports = standIn({ use: () => host.symbol('unknown', '') }));
      }
    }
    return Object.assign(require, { resolve: (/** @type {string} */ specifier) => host.resolve(from, specifier) ?? specifier });
  }

  // The configuration as an object whose values are resolved when they are read.
  /** @type {(...keys: string[]) => any} */
  function configuration(...keys) {
    const names = host.keys(...keys);
    if (!names) return host.get(...keys);
    /** @type {Record<string, any>} */
    const block = {};
    for (const name of names) {
      const settle = (/** @type {any} */ value) => Object.defineProperty(block, name, { value, writable: true })[name];
      Object.defineProperty(block, name, {
        enumerable: true, configurable: true, set: settle, get: () => settle(configuration(...keys, name)),
      });
    }
    return block;
  }

  // What an exported function is given: the whole Framework up to version 2, three helpers since.
  function framework() {
    const { options, stage, region } = host;
    if (!host.included) return { options };
    const service = configuration();
    const provider = { getStage: () => stage, getRegion: () => region };
    service.getServiceName = () => host.variable('self:service');
    if (host.keys('provider')) {
      for (const [key, value] of Object.entries({ stage, region })) {
        if (!(key in service.provider)) service.provider[key] = value;
      }
    }
    const known = {
      options,
      resolveVariable: async (/** @type {string} */ text) => host.variable(text),
      resolveConfigurationProperty: async (/** @type {string[]} */ keys) => host.get(...keys),
      service,
      serviceDir: host.cwd,
      config: { servicePath: host.cwd },
      configurationInput: service,
      processedInput: { options },
      pluginManager: { cliOptions: options },
      variables: { options, service },
      providers: { aws: provider },
      getProvider: () => provider,
      utils: { readFileSync: (/** @type {string} */ file) => load(modules.path.resolve(file)) },
      yamlParser: { parse: async (/** @type {string} */ file) => load(modules.path.resolve(file)) },
    };
    withStandIns(provider, 'serverless');
    return withStandIns(known, 'serverless');
  }

  // As in the Framework, only the first function on the way is called.
  let called = false;
  /** @param {any} value */
  async function settle(value) {
    value = await value;
    if (typeof value !== 'function' || called) return value;
    called = true;
    return value(framework());
  }
  let value = await load(host.file);
  if (value?.__esModule && !Object.hasOwn(value, host.address[0]) && 'default' in value) value = value.default;
  value = await settle(value);
  for (const key of host.address) value = await settle(value?.[key]);
  return { value };
});
