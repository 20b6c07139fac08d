// The everyday part of base/disk/, which stands between every command and the machine.
export { exists, isFile, isFolder, listEntries, listFolder, readBriefly, readBytes } from './disk/read';
export { systemReason } from './disk/reason';
export { touch, writeFile, writeFiles, type Output } from './disk/write';
