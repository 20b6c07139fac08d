// Re-exports the most used functions of base/disk/, where files are read and written.
export { exists, isFile, isFolder, listEntries, listFolder, readBriefly, readBytes } from './disk/read';
export { systemReason } from './disk/reason';
export { touch, writeFile, writeFiles, type Output } from './disk/write';
