// What host.go provides. Paths are absolute. Whatever a script makes or is given has the type `any`.
interface Host {
  file: string;
  cwd: string;
  address: string[];
  env: Record<string, string>;
  options: Record<string, string>;
  stage: string;
  region: string;
  symbolic: boolean;
  included: boolean; // whether there is a configuration for `get`, `keys` and `variable` to ask
  isFile: (file: string) => boolean;
  isDir: (file: string) => boolean;
  list: (folder: string) => string[];
  relative: (file: string) => string;
  read: (file: string) => string | undefined;
  resolve: (from: string, specifier: string) => string | null | undefined;
  compile: (file: string) => Function;
  mark: (object: object, literal: number) => object;
  parse: (file: string, text: string) => any;
  dotenv: (file: string, text: string) => Record<string, string>;
  symbol: (kind: string, name: string) => string;
  miss: () => void;
  standIn: (proxy: object, text: () => string) => void;
  survive: (thrown: unknown) => boolean;
  here: () => [file: string, line: number];
  note: (code: string, message: string, file: string, line: number) => void;
  get: (...keys: string[]) => any;
  keys: (...keys: string[]) => string[] | undefined;
  variable: (text: string) => any;
}

// What modules.js gives.
type MakeModules = (host: Host, process: { env: Record<string, string> }) => Record<string, any>;
