/** Stands in for a call of the file system. */
export function failWithFullDisk(): never {
  throw Object.assign(new Error('full'), { code: 'ENOSPC' });
}
