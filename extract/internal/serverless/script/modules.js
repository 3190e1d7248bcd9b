// The parts of Node and of popular packages that configuration uses, by the name that imports them.
(function makeModules(host, process) {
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
    isAbsolute: (file) => file.startsWith('/'),
    join: (...parts) => normalize(parts.filter((part) => part !== '').map(String).join('/')),
    resolve: (...parts) => normalize(parts.map(String).reduce((at, part) => (part.startsWith('/') ? part : `${at}/${part}`), host.cwd)),
    dirname: (file) => file.replace(/\/?[^/]*\/*$/, '') || (file.startsWith('/') ? '/' : '.'),
    extname: (file) => /[^/.](\.[^/.]*)$/.exec(file)?.[1] ?? '',
    basename(file, extension) {
      const base = file.replace(/\/+$/, '').split('/').pop();
      return extension && base.endsWith(extension) ? base.slice(0, -extension.length) : base;
    },
    parse(file) {
      const ext = path.extname(file);
      return { dir: file.includes('/') ? path.dirname(file) : '', base: path.basename(file), ext, name: path.basename(file, ext) };
    },
    relative(from, to) {
      const [start, end] = [from, to].map((file) => path.resolve(file).split('/').filter(Boolean));
      while (start.length > 0 && start[0] === end[0]) [start, end].forEach((parts) => parts.shift());
      return [...start.map(() => '..'), ...end].join('/');
    },
  };
  path.posix = path;

  class URL {
    constructor(address, base) {
      const local = String(base ?? address).startsWith('file://');
      const folder = String(base ?? '').replace(/^file:\/\//, '').replace(/[^/]*$/, '');
      const [, protocol = '', name = '', rest = ''] = /^(\w+:)\/\/([^/]*)(.*)$/.exec(address) ?? [];
      const pathname = local && !protocol ? path.resolve(folder, address) : rest || '/';
      Object.assign(this, { protocol: protocol || 'file:', host: name, hostname: name.split(':')[0], pathname });
      this.href = `${this.protocol}//${name}${pathname}`;
    }
    toString() { return this.href; }
  }
  globalThis.URL = URL;
  const fileURLToPath = (address) => String(address).replace(/^file:\/\//, '');
  const locate = (file) => path.resolve(fileURLToPath(file));

  // Remembering where a text was read lets what is parsed from it keep its lines.
  const origins = new Map();
  function absent(file) {
    throw Object.assign(new Error(`ENOENT: ${host.relative(file)} does not exist or cannot be read`), { code: 'ENOENT' });
  }
  const entry = (file) => ({ name: path.basename(file), isFile: () => host.isFile(file), isDirectory: () => host.isDir(file) });
  const fs = {
    existsSync: (file) => host.isFile(locate(file)) || host.isDir(locate(file)),
    statSync: (file) => (fs.existsSync(file) ? entry(locate(file)) : absent(locate(file))),
    lstatSync: (file) => fs.statSync(file),
    realpathSync: locate,
    readFileSync(file) {
      const text = host.read(locate(file)) ?? absent(locate(file));
      origins.set(text, locate(file));
      return text;
    },
    readdirSync(folder, options) {
      if (!host.isDir(locate(folder))) absent(locate(folder));
      return host.list(locate(folder)).map((name) => (options?.withFileTypes ? entry(path.join(locate(folder), name)) : name));
    },
    writeFileSync() {},
    mkdirSync() {},
    promises: {},
  };
  for (const name of ['stat', 'lstat', 'readFile', 'readdir', 'writeFile', 'mkdir']) {
    fs.promises[name] = async (...args) => fs[`${name}Sync`](...args);
    fs[name] = (...args) => {
      const callback = args.pop();
      fs.promises[name](...args).then((result) => callback(null, result), callback);
    };
  }
  const promisify = (call) => (...args) =>
    new Promise((resolve, reject) => call(...args, (error, result) => (error ? reject(error) : resolve(result))));

  const parseYAML = (text) => host.parse(origins.get(text) ?? '', String(text));
  const writeYAML = (value) => JSON.stringify(value);
  const yaml = {
    load: parseYAML, safeLoad: parseYAML, parse: parseYAML, yamlParse: parseYAML,
    dump: writeYAML, safeDump: writeYAML, stringify: writeYAML,
  };

  const dotenv = {
    parse: (text) => host.dotenv(origins.get(text) ?? host.file, String(text)),
    config(options) {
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

  const isBlock = (value) => typeof value === 'object' && value !== null;
  function merge(target, ...sources) {
    for (const [key, value] of sources.flatMap((source) => Object.entries(source ?? {}))) {
      if (isBlock(value)) target[key] = merge(isBlock(target[key]) ? target[key] : Array.isArray(value) ? [] : {}, value);
      else if (value !== undefined || !(key in target)) target[key] = value;
    }
    return target;
  }
  const cloneDeep = (value) => merge({}, { value }).value;
  const lodash = {
    merge,
    cloneDeep,
    assign: Object.assign,
    mapValues: (block, change) => Object.fromEntries(Object.entries(block).map(([key, value]) => [key, change(value, key)])),
    get: (block, keys, otherwise) => [keys].flat().join('.').split('.').reduce((at, key) => at?.[key], block) ?? otherwise,
    upperFirst: (text) => text.charAt(0).toUpperCase() + text.slice(1),
  };

  return {
    path, 'path/posix': path, process, fs, 'fs/promises': fs.promises, 'fs-extra': fs,
    url: { URL, fileURLToPath, pathToFileURL: (file) => new URL(`file://${path.resolve(file)}`) },
    util: { promisify },
    'js-yaml': yaml, yaml, 'yaml-cfn': yaml, dotenv,
    lodash, 'lodash/merge': merge, 'lodash.merge': merge,
  };
});
