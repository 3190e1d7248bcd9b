// The parts of Node and of popular packages that configuration uses, by the name that imports them.
/** @satisfies {MakeModules} */
(function makeModules(host, process) {
  /** @param {string} file */
  function normalize(file) {
    const rooted = file.startsWith('/');
    const parts = [];
    for (const part of file.split('/')) {
      if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
      else if (part !== '' && part !== '.' && !(part === '..' && rooted)) parts.push(part);
    }
    return (rooted ? '/' : '') + parts.join('/') || '.';
  }
  const path = {
    sep: '/',
    delimiter: ':',
    normalize,
    /** @param {string} file */
    isAbsolute: (file) => file.startsWith('/'),
    /** @param {string[]} parts */
    join: (...parts) => normalize(parts.filter((part) => part !== '').map(String).join('/')),
    /** @param {string[]} parts */
    resolve: (...parts) => normalize(parts.map(String).reduce((at, part) => (part.startsWith('/') ? part : `${at}/${part}`), host.cwd)),
    /** @param {string} file */
    dirname: (file) => file.replace(/\/?[^/]*\/*$/, '') || (file.startsWith('/') ? '/' : '.'),
    /** @param {string} file */
    extname: (file) => /[^/.](\.[^/.]*)$/.exec(file)?.[1] ?? '',
    /** @type {(file: string, extension?: string) => string} */
    basename(file, extension) {
      const base = file.replace(/\/+$/, '').replace(/^.*\//s, '');
      return extension && base.endsWith(extension) ? base.slice(0, -extension.length) : base;
    },
    /** @param {string} file */
    parse(file) {
      const ext = path.extname(file);
      return { dir: file.includes('/') ? path.dirname(file) : '', base: path.basename(file), ext, name: path.basename(file, ext) };
    },
    /** @type {(from: string, to: string) => string} */
    relative(from, to) {
      const [start, end] = [from, to].map((file) => path.resolve(file).split('/').filter(Boolean));
      while (start.length > 0 && start[0] === end[0]) [start, end].forEach((parts) => parts.shift());
      return [...start.map(() => '..'), ...end].join('/');
    },
  };
  Object.assign(path, { posix: path });

  class URL {
    /** @param {string} address @param {unknown} [base] */
    constructor(address, base) {
      const local = String(base ?? address).startsWith('file://');
      const folder = String(base ?? '').replace(/^file:\/\//, '').replace(/[^/]*$/, '');
      const [, protocol = '', name = '', rest = ''] = /^(\w+:)\/\/([^/]*)(.*)$/.exec(address) ?? [];
      const pathname = local && !protocol ? path.resolve(folder, address) : rest || '/';
      this.protocol = protocol || 'file:';
      this.host = name;
      this.hostname = name.split(':')[0];
      this.pathname = pathname;
      this.href = `${this.protocol}//${name}${pathname}`;
    }
    toString() { return this.href; }
  }
  Object.assign(globalThis, { URL });
  /** @param {unknown} address */
  const fileURLToPath = (address) => String(address).replace(/^file:\/\//, '');
  /** @param {unknown} file */
  const locate = (file) => path.resolve(fileURLToPath(file));

  // Remembering where a text was read lets what is parsed from it keep its lines.
  const origins = new Map();
  /** @type {(file: string) => never} */
  function absent(file) {
    throw Object.assign(new Error(`ENOENT: ${host.relative(file)} does not exist or cannot be read`), { code: 'ENOENT' });
  }
  /** @param {string} file */
  const entry = (file) => ({ name: path.basename(file), isFile: () => host.isFile(file), isDirectory: () => host.isDir(file) });
  /** @type {Record<string, any>} */
  const fs = {
    /** @param {string} file */
    existsSync: (file) => host.isFile(locate(file)) || host.isDir(locate(file)),
    /** @param {string} file */
    statSync: (file) => (fs.existsSync(file) ? entry(locate(file)) : absent(locate(file))),
    /** @param {string} file */
    lstatSync: (file) => fs.statSync(file),
    realpathSync: locate,
    /** @param {string} file */
    readFileSync(file) {
      const text = host.read(locate(file)) ?? absent(locate(file));
      origins.set(text, locate(file));
      return text;
    },
    /** @type {(folder: string, options?: {withFileTypes?: boolean}) => unknown[]} */
    readdirSync(folder, options) {
      if (!host.isDir(locate(folder))) absent(locate(folder));
      return host.list(locate(folder)).map((name) => (options?.withFileTypes ? entry(path.join(locate(folder), name)) : name));
    },
    writeFileSync() {},
    mkdirSync() {},
    promises: {},
  };
  for (const name of ['stat', 'lstat', 'readFile', 'readdir', 'writeFile', 'mkdir']) {
    fs.promises[name] = async (/** @type {any[]} */ ...args) => fs[`${name}Sync`](...args);
    fs[name] = (/** @type {any[]} */ ...args) => {
      const callback = args.pop();
      fs.promises[name](...args).then((/** @type {any} */ result) => callback(null, result), callback);
    };
  }
  /** @type {(call: (...args: [...any[], (error: unknown, result: unknown) => void]) => void) => (...args: any[]) => Promise<unknown>} */
  const promisify = (call) => (...args) =>
    new Promise((resolve, reject) => call(...args, (error, result) => (error ? reject(error) : resolve(result))));

  /** @param {string} text */
  const parseYAML = (text) => host.parse(origins.get(text) ?? '', String(text));
  /** @param {any} value */
  const writeYAML = (value) => JSON.stringify(value);
  const yaml = {
    load: parseYAML, safeLoad: parseYAML, parse: parseYAML, yamlParse: parseYAML,
    dump: writeYAML, safeDump: writeYAML, stringify: writeYAML,
  };

  const dotenv = {
    /** @param {string} text */
    parse: (text) => host.dotenv(origins.get(text) ?? host.file, String(text)),
    /** @param {{path?: string | string[], override?: boolean}} [options] */
    config(options) {
      /** @type {Record<string, string>} */
      const parsed = {};
      for (const file of [options?.path ?? '.env'].flat().filter(fs.existsSync)) {
        for (const [key, value] of Object.entries(dotenv.parse(fs.readFileSync(file)))) {
          parsed[key] ??= value;
          if (options?.override || !(key in process.env)) process.env[key] = value;
        }
      }
      return { parsed };
    },
  };

  /** @param {any} value */
  const isBlock = (value) => typeof value === 'object' && value !== null;
  /** @type {(target: any, ...sources: any[]) => any} */
  function merge(target, ...sources) {
    for (const [key, value] of sources.flatMap((source) => Object.entries(source ?? {}))) {
      if (isBlock(value)) target[key] = merge(isBlock(target[key]) ? target[key] : Array.isArray(value) ? [] : {}, value);
      else if (value !== undefined || !(key in target)) target[key] = value;
    }
    return target;
  }
  /** @param {any} value */
  const cloneDeep = (value) => merge({}, { value }).value;
  const lodash = {
    merge,
    cloneDeep,
    assign: Object.assign,
    /** @type {(block: object, change: Function) => object} */
    mapValues: (block, change) => Object.fromEntries(Object.entries(block).map(([key, value]) => [key, change(value, key)])),
    /** @type {(block: any, keys: string | string[], otherwise?: any) => any} */
    get: (block, keys, otherwise) => [keys].flat().join('.').split('.').reduce((at, key) => at?.[key], block) ?? otherwise,
    /** @param {string} text */
    upperFirst: (text) => text.charAt(0).toUpperCase() + text.slice(1),
  };

  /** @type {(base: any, more: any, options?: {arrayMerge?: Function}) => any} */
  function deepmerge(base, more, options) {
    if (!isBlock(base) || !isBlock(more) || Array.isArray(base) !== Array.isArray(more)) return more;
    if (Array.isArray(more)) return options?.arrayMerge ? options.arrayMerge(base, more, options) : [...base, ...more];
    const merged = { ...base };
    for (const [key, value] of Object.entries(more)) merged[key] = deepmerge(base[key], value, options);
    return merged;
  }
  /** @type {(blocks: object[], options?: {arrayMerge?: Function}) => any} */
  deepmerge.all = (blocks, options) => blocks.reduce((base, more) => deepmerge(base, more, options), {});

  return {
    path, 'path/posix': path, process, fs, 'fs/promises': fs.promises, 'fs-extra': fs,
    url: { URL, fileURLToPath, pathToFileURL: (/** @type {string} */ file) => new URL(`file://${path.resolve(file)}`) },
    util: { promisify },
    'js-yaml': yaml, yaml, 'yaml-cfn': yaml, dotenv,
    lodash, 'lodash/merge': merge, 'lodash.merge': merge, deepmerge,
  };
});
