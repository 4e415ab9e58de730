export { openStorage, type StorageOptions } from "./open-storage.js";
export type { SqlStorage } from "./sql-storage.js";
